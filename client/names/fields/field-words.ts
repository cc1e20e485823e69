import type { NameField } from '../../../shared/recipe/name-fields.ts';
import { columnLabel } from '../../steps/columns/column-choices.ts';

const MOST_NAMED = 4;

function either(texts: string | string[] = []): string {
  const all = [texts].flat().map((text) => `“${text}”`);
  const more = all.length > MOST_NAMED ? [`${all.length - MOST_NAMED} more`] : [];
  return [...all.slice(0, MOST_NAMED), ...more].join(' or ');
}

/** Where a field's value comes from. */
export function fieldWords(field: NameField): string {
  if ('list' in field) {
    const row =
      field.where === undefined
        ? 'row by row in the order of the files'
        : `from the row whose “${columnLabel(field.where)}” is in the file’s name`;
    return `the column “${columnLabel(field.take)}”, ${row}`;
  }
  const { after, below, oneOf, line, until } = field;
  const ways = [
    after && `what follows ${either(after)}`,
    below && `what stands under ${either(below)}`,
    oneOf && `${either(oneOf)}, wherever it stands`,
    line && `what starts line ${line}`,
  ];
  return ways.filter(Boolean).join(', or ') + (until ? `, up to ${either(until)}` : '');
}
