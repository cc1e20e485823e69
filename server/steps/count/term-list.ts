import { Terms } from '../../keys/terms/terms.ts';
import { bytesOf } from '../../work/file-io.ts';
import type { SearchForm } from './search-form.ts';

/** A list may hold a term twice, or in two spellings that match the same text. */
export interface TermList {
  /** Each entry of the list, with the number of its term. */
  entries: [text: string, term: number][];
  /** Each term in its search form. */
  forms: Terms;
  /** Each term as the list first has it. */
  spellings: string[];
}

export function termListOf(rows: string[][], form: SearchForm): TermList {
  const list: TermList = { entries: [], forms: new Terms(), spellings: [] };
  const known = new Map<string, number>();
  for (const text of rows.map(([cell]) => cell.trim()).filter(Boolean)) {
    const bytes = form.ofTerm(text);
    const key = bytesOf(bytes).toString('latin1');
    const term = known.get(key) ?? list.forms.add(bytes);
    known.set(key, term);
    list.spellings[term] ??= text;
    list.entries.push([text, term]);
  }
  return list;
}
