import type { DocumentField } from './name-fields.ts';

/** What to call a field. */
export const labelOf = ({ after, below, date, oneOf }: DocumentField): string =>
  [after ?? below ?? []].flat()[0]?.replace(/[{}:"\\]/g, '') ?? (date ? 'Date' : oneOf ? 'Sender' : 'Heading');

/** Adds another supplier's wording to a field. */
export function merged(field: DocumentField, way: DocumentField): DocumentField {
  const both = (key: 'after' | 'below' | 'oneOf' | 'until'): string[] | undefined => {
    const texts = [...new Set([field[key] ?? [], way[key] ?? []].flat())];
    return texts.length > 0 ? texts : undefined;
  };
  const lists = { after: both('after'), below: both('below'), oneOf: both('oneOf'), until: both('until') };
  return { ...field, ...lists, line: way.line ?? field.line, digits: field.digits && way.digits };
}
