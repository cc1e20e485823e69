import { ProblemError } from '../../shared/problems.ts';
import { sumOf } from '../work/arrays.ts';
import type { Progress } from '../work/progress.ts';
import type { Store } from './disk.ts';
import { type Content, type Entry, isUnchanged, type Journal } from './entry.ts';
import { stateFile } from './journal.ts';
import { type FindOriginal, originalPlaces } from './originals.ts';
import { type Obstacle, UNDO_REFUSALS } from './refusals.ts';
import { makingProblem } from './trouble.ts';

interface Comparison {
  entry: Entry;
  /** A file that Undo would delete. */
  file: string;
  /** Where the same bytes should still be. */
  model: string;
  content: Content;
}

function* comparisonsFor(store: Store, applied: Journal, entries: Entry[]): Generator<Comparison> {
  const { disk } = store;
  const appliedAt = disk.stat(stateFile(store, 'applied'))?.ctimeMs ?? 0;
  let findOriginal: FindOriginal | undefined;
  for (const entry of entries) {
    const { to, content } = entry;
    if (to === undefined || !content || content.kind === 'carried') continue;
    const stats = disk.stat(to);
    if (!stats) continue;
    findOriginal ??= originalPlaces(store, applied);
    const model = findOriginal(content.location);
    // Results are never synced, so a power cut can leave one hollow. That must not count against an untouched file.
    const isUntouched = content.kind === 'result' && isUnchanged(stats, content.written ?? content);
    if (isUntouched && (stats.ctimeMs < appliedAt || !isUnchanged(disk.stat(model), content))) continue;
    yield { entry, file: to, model, content };
  }
}

function obstacleOf({ file, model, content }: Comparison): Obstacle {
  if (content.kind === 'result') return { location: file, why: 'edited', refusal: UNDO_REFUSALS.changed(file) };
  const message = `${file} may be the only copy left, since ${model} is gone or differs. Move the copy away, then undo again.`;
  return { location: file, why: 'only-copy', refusal: new ProblemError('changed-since', message) };
}

/**
 * Undo deletes the files that Apply wrote. Size and time can hide an edit, and a copy may have outlived its source, so
 * each of `entries` is compared with what it was made from, as far as `mostBytes` go. Returns those that must stay.
 */
export function copiesToKeep(
  store: Store,
  applied: Journal,
  entries: Entry[],
  mostBytes: number,
  progress: Progress,
): Map<Entry, Obstacle> {
  const { disk } = store;
  const comparisons = [...comparisonsFor(store, applied, entries)];
  progress.expect(sumOf(comparisons, ({ content }) => content.size));
  let bytesLeft = mostBytes;

  function isSpare({ file, model, content }: Comparison): boolean {
    if (!disk.stat(model)?.isFile()) return false;
    if (content.size > bytesLeft) return true;
    bytesLeft -= content.size;
    try {
      return disk.sameBytes(file, model, (bytes) => progress.advance(bytes));
    } catch (error) {
      throw makingProblem(error, model, file);
    }
  }
  return new Map(comparisons.filter((each) => !isSpare(each)).map((each) => [each.entry, obstacleOf(each)]));
}
