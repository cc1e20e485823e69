import { ProblemError } from '../../../shared/problems.ts';
import { escapePattern } from '../../../shared/recipe/pattern.ts';
import { wholeText } from '../../documents/read-document.ts';
import { withPatternLimit } from '../../work/pattern-limit.ts';
import { safeName } from '../checks.ts';
import { bytesOfFiles, type NewName, type RuleTools, warnNoMatch } from '../new-name.ts';
import { forgivingPattern } from './find-text.ts';
import type { RuleOf } from './part.ts';

const BATCH_CHARACTERS = 256 * 1024;
const MOST_HELD_BACK = 64 * 1024;
const IN_WORD = String.raw`[\p{L}\p{M}\p{N}]`;

/** A word runs on over a mark inside it, as in `INV-2021.4`, but not over one that ends it. */
const wordStarting = (start: string): string => `(?<!${IN_WORD})${escapePattern(start)}(?:[-_./]?${IN_WORD}){0,255}`;

/** The file's text in pieces that end with a line where they can, so that no word is cut in two. */
function* piecesOf(whole: Iterable<string>): Generator<string> {
  let held = '';
  for (const piece of whole) {
    const text = held + piece;
    const lineEnd = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    const ends = [lineEnd, text.lastIndexOf(' ') + 1, text.lastIndexOf(',') + 1];
    const end = ends.find((at) => text.length - at <= MOST_HELD_BACK) ?? text.length;
    held = text.slice(end);
    if (end > 0) yield text.slice(0, end).normalize('NFC');
  }
  if (held) yield held.normalize('NFC');
}

/** Returns the names in whose files it was not found. */
async function nameByPattern(
  names: NewName[],
  pattern: RegExp,
  { progress, documents }: RuleTools,
): Promise<Set<NewName>> {
  const wanting = new Set(names);
  let batch: { name: NewName; text: string }[] = [];
  let batchCharacters = 0;

  function searchBatch(): void {
    const matches = withPatternLimit(() => batch.map(({ text }) => pattern.exec(text)));
    batch.forEach(({ name }, index) => {
      const word = matches[index]?.[1] ?? matches[index]?.[0];
      if (word?.trim() && wanting.delete(name)) name.stem = safeName(word);
    });
    batch = [];
    batchCharacters = 0;
  }

  for (const name of names) {
    try {
      for (const text of piecesOf(await wholeText(name.file, documents))) {
        batch.push({ name, text });
        batchCharacters += text.length;
        if (batchCharacters >= BATCH_CHARACTERS) searchBatch();
        if (!wanting.has(name)) break;
        progress.advance(0);
      }
    } catch (error) {
      if (!(error instanceof ProblemError) || error.problem.code === 'slow-pattern') throw error;
      wanting.delete(name);
      name.warnings.push(error.problem);
    }
    progress.advance(name.file.stamp.size);
  }
  searchBatch();
  return wanting;
}

export async function nameByContent(
  names: NewName[],
  { startsWith, regex }: RuleOf<'content'>,
  tools: RuleTools,
): Promise<void> {
  const { progress } = tools;
  const pattern = forgivingPattern(regex ?? wordStarting(startsWith ?? ''), 'm');
  const sought = regex === undefined ? `starts with “${startsWith}”, with those capitals` : 'fits the pattern';
  progress.describe('Looking inside the files');
  progress.expect(bytesOfFiles(names));
  for (const name of await nameByPattern(names, pattern, tools)) warnNoMatch(name, `holds no word that ${sought}`);
}
