import { nameKey } from '../../shared/file-names.ts';
import { type Problem, ProblemError } from '../../shared/problems.ts';
import type { Select } from '../../shared/recipe/select.ts';
import { wholeText } from '../documents/read-document.ts';
import { sumOf } from '../work/arrays.ts';
import type { Progress } from '../work/progress.ts';
import { copiesAmong } from './copies.ts';
import { LeftOut } from './select-notes.ts';
import { walkedPath, walkedPaths } from './select-paths.ts';
import type { SourceFile } from './source-file.ts';

type Tools = { progress: Progress; documents?: boolean; destination?: string };
type Chosen = { files: SourceFile[]; notes: Problem[] };

/** A letter may be written as a base and several accents. */
const MOST_UNITS_PER_LETTER = 4;

function holdsAll(pieces: Iterable<string>, texts: string[], progress: Progress): boolean {
  let missing = texts;
  const overlap = texts.reduce((longest, text) => Math.max(longest, text.length), 0) * MOST_UNITS_PER_LETTER;
  let tail = '';
  for (const piece of pieces) {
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
async function containing(
  files: SourceFile[],
  texts: string[],
  limit: number,
  { progress, documents }: Tools,
): Promise<Chosen> {
  const wanted = texts.map(nameKey);
  const found: SourceFile[] = [];
  const notText = new LeftOut();
  const noText = new LeftOut();
  const unreadable = new LeftOut();
  progress.describe('Looking inside the files');
  progress.expect(sumOf(files, (file) => file.stamp.size));
  for (const file of files) {
    try {
      if (found.length < limit && holdsAll(await wholeText(file, documents), wanted, progress)) found.push(file);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      const { code } = error.problem;
      (code === 'not-text' ? notText : code === 'no-text' ? noText : unreadable).add(file.path);
    }
    progress.advance(file.stamp.size);
  }
  const notes = [
    ...notText.note('not-text', `only ${documents ? 'PDF, Word (.docx) and ' : ''}plain text files can be searched`),
    ...noText.note(
      'no-text',
      'a document that is a scanned picture, has a password, is damaged or is huge cannot be searched',
    ),
    ...unreadable.note('unreadable', 'a file that cannot be opened cannot be searched'),
  ];
  return { files: found, notes };
}

/** The part of choosing that reads the files, and then the limit. */
export async function chooseByContent(
  folder: string,
  ordered: SourceFile[],
  select: Select,
  tools: Tools,
): Promise<Chosen> {
  const { contains = [], copies, keep = [], limit = Infinity } = select;
  const holding =
    contains.length > 0 ? await containing(ordered, contains, copies ? Infinity : limit, tools) : undefined;
  const files = holding?.files ?? ordered;
  const way = tools.destination === undefined ? undefined : nameKey(`${walkedPath(folder, tools.destination)}/`);
  const isInDestination = ({ path }: SourceFile): boolean => way !== undefined && nameKey(path).startsWith(way);
  const copied = copies
    ? await copiesAmong(files, walkedPaths(folder, keep), isInDestination, tools.progress)
    : undefined;
  return {
    files: (copied?.files ?? files).slice(0, limit),
    notes: [holding, copied].flatMap((part) => part?.notes ?? []),
  };
}
