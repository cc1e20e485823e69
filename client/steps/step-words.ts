import type { Column } from '../../shared/recipe/fields.ts';
import type { List } from '../../shared/recipe/list.ts';
import { baseName, countOf, formatList } from '../ui/format.ts';

export const CHOOSE_COLUMN = 'Choose a column.';
export const TYPE_PATTERN = 'Type the pattern to look for.';

/** A number that has been rubbed out is NaN, or null once the recipe has been stored as JSON. */
export function missingNumber(fields: object): string | undefined {
  return Object.values(fields).some((value) => value === null || Number.isNaN(value))
    ? 'Type a whole number.'
    : undefined;
}

export function listWords(list: List): string {
  if ('path' in list) return baseName(list.path);
  return list.values.length > 0 ? `a list of ${countOf(list.values.length, 'entry', 'entries')}` : 'a list';
}

export const columnWords = (columns: Column[]): string =>
  formatList(columns.map((column) => (typeof column === 'number' ? `column ${column}` : column)));

const TOKEN_WORDS: Record<string, string> = {
  name: 'old name',
  ext: 'type of file',
  n: 'number',
  modified: 'date changed',
  taken: 'date taken',
  date: 'date in the name',
};

/** `{taken:yyyy-MM}` as `[date taken]`. */
export const tokensInWords = (template: string): string =>
  template.replace(/\{@?([^{}:]+)(?::[^{}]*)?\}/g, (_, token: string) => `[${TOKEN_WORDS[token] ?? token}]`);
