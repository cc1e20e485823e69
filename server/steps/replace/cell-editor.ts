import { compilePattern } from '../../../shared/recipe/pattern.ts';
import type { StepOf } from '../../../shared/recipe/recipe.ts';

export type CellEditor = (cell: string) => string;

/** Either way of writing an accent is found, but never a letter without the accent that follows it. */
function literalPattern(text: string): string {
  const spellings = new Set([text, text.normalize('NFC'), text.normalize('NFD')]);
  const escaped = [...spellings].map((spelling) => spelling.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  return `(?:${escaped.join('|')})${/\p{L}$/u.test(text) ? '(?![\\u0300-\\u036f])' : ''}`;
}

/** What a `replace` step makes of a cell's text. */
export function cellEditor(step: StepOf<'replace'>): CellEditor {
  const source = step.regex ? step.find : literalPattern(step.find);
  const pattern = compilePattern(source, step.matchCase ? 'g' : 'gi');
  if (step.at === 'start') return (cell) => (cell.search(pattern) < 0 ? cell : step.with + cell);
  if (step.at === 'end') return (cell) => (cell.search(pattern) < 0 ? cell : cell + step.with);
  const replacement = step.regex ? step.with : step.with.replaceAll('$', '$$$$');
  return (cell) => cell.replace(pattern, replacement);
}
