import { nameKey } from '../../shared/file-names.ts';
import { type Problem, ProblemError } from '../../shared/problems.ts';
import { readText } from '../tables/detect/text.ts';
import { sumOf } from '../work/arrays.ts';
import type { Progress } from '../work/progress.ts';
import { LeftOut } from './select-notes.ts';
import type { SourceFile } from './source-file.ts';

/** A letter may be written as a base and several accents. */
const MOST_UNITS_PER_LETTER = 4;

function holdsAll(file: SourceFile, texts: string[], progress: Progress): boolean {
  let missing = texts;
  const overlap = texts.reduce((longest, text) => Math.max(longest, text.length), 0) * MOST_UNITS_PER_LETTER;
  let tail = '';
  for (const piece of readText(file.location, file.path)) {
    progress.advance(0);
    const text = tail + piece;
    const folded = nameKey(text);
    missing = missing.filter((wanted) => !folded.includes(wanted));
    if (missing.length === 0) return true;
    tail = text.slice(-overlap);
  }
  return false;
}

/** The first `limit` files that hold all the texts, case and composition ignored. */
export function containing(
  files: SourceFile[],
  texts: string[],
  limit: number,
  progress: Progress,
): { files: SourceFile[]; notes: Problem[] } {
  const wanted = texts.map(nameKey);
  const found: SourceFile[] = [];
  const notText = new LeftOut();
  const unreadable = new LeftOut();
  progress.describe('Looking inside the files');
  progress.expect(sumOf(files, (file) => file.stamp.size));
  for (const file of files) {
    try {
      if (found.length < limit && holdsAll(file, wanted, progress)) found.push(file);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      (error.problem.code === 'not-text' ? notText : unreadable).add(file.path);
    }
    progress.advance(file.stamp.size);
  }
  const notes = [
    ...notText.note('not-text', 'only plain text files can be searched'),
    ...unreadable.note('unreadable', 'a file that cannot be opened cannot be searched'),
  ];
  return { files: found, notes };
}
