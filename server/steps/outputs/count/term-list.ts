import { Terms } from '../../../keys/terms/terms.ts';
import { bytesOf } from '../../../work/file-io.ts';
import { Column } from '../../../work/shelf/columns.ts';
import { numbered } from '../../../work/shelf/iterables.ts';
import { type Sequence, sequence } from '../../../work/shelf/sequence.ts';
import { TextIndex } from '../../../work/shelf/text-index.ts';
import type { SearchForm } from './search-form.ts';

/** A list may hold a term twice, or in two spellings that match the same text. */
export interface TermList {
  /** Each entry of the list, with the number of its term. */
  entries: Sequence<[text: string, term: number]>;
  /** Each term in its search form. */
  forms: Terms;
  /** The first that the list has. */
  spellingOf(term: number): string;
}

export function termListOf(rows: Sequence<string[]>, form: SearchForm): TermList {
  const forms = new Terms();
  const known = new TextIndex((term) => forms.at(term).toString('latin1'));
  const [rowOfEntry, termOfEntry, rowOfTerm] = [new Column(), new Column(), new Column()];
  let entries = 0;
  for (const [row, [cell]] of numbered(rows)) {
    if (cell.trim() === '') continue;
    const bytes = form.ofTerm(cell.trim());
    const term = known.findOrAdd(bytesOf(bytes).toString('latin1'), () => {
      rowOfTerm.set(forms.length, row);
      return forms.add(bytes);
    });
    rowOfEntry.set(entries, row);
    termOfEntry.set(entries++, term);
  }
  const textAt = (row: number): string => rows.at(row)[0].trim();
  return {
    entries: sequence(entries, (entry) => [textAt(rowOfEntry.at(entry)), termOfEntry.at(entry)]),
    forms,
    spellingOf: (term) => textAt(rowOfTerm.at(term)),
  };
}
