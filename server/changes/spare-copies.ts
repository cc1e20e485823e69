import { ProblemError } from '../../shared/problems.ts';
import { sumOf } from '../work/arrays.ts';
import type { Progress } from '../work/progress.ts';
import type { Store } from './disk.ts';
import { type Content, isUnchanged, type Journal } from './entry.ts';
import { stateFile } from './journal.ts';
import { type FindOriginal, originalPlaces } from './originals.ts';
import { UNDO_REFUSALS } from './refusals.ts';
import { makingProblem } from './trouble.ts';

interface Comparison {
  /** A file that Undo would delete. */
  file: string;
  /** Where the same bytes should still be. */
  model: string;
  content: Content;
}

function* comparisonsFor(store: Store, applied: Journal): Generator<Comparison> {
  const { disk } = store;
  const appliedAt = disk.stat(stateFile(store, 'applied'))?.ctimeMs ?? 0;
  let findOriginal: FindOriginal | undefined;
  for (const { to, content } of applied.entries) {
    if (to === undefined || !content || content.kind === 'carried') continue;
    const stats = disk.stat(to);
    if (!stats) continue;
    findOriginal ??= originalPlaces(store, applied);
    const model = findOriginal(content.location);
    // Results are never synced, so a power cut can leave one hollow. That must not count against an untouched file.
    if (content.kind === 'result' && (stats.ctimeMs < appliedAt || !isUnchanged(disk.stat(model), content))) continue;
    yield { file: to, model, content };
  }
}

const refusal = ({ file, model, content }: Comparison): ProblemError =>
  content.kind === 'result'
    ? UNDO_REFUSALS.changed(file)
    : new ProblemError(
        'changed-since',
        `${file} may be the only copy left, since ${model} is gone or differs. Move the copy away, then undo again.`,
      );

/**
 * Undo deletes the files that Apply wrote. Size and time can hide an edit, and a copy may have outlived its source, so
 * each is compared with what it was made from, as far as `mostBytes` go.
 */
export function requireSpareCopies(store: Store, applied: Journal, mostBytes: number, progress: Progress): void {
  const { disk } = store;
  const comparisons = [...comparisonsFor(store, applied)];
  progress.expect(sumOf(comparisons, ({ content }) => content.size));
  let bytesLeft = mostBytes;
  for (const comparison of comparisons) {
    const { file, model, content } = comparison;
    if (!disk.stat(model)?.isFile()) throw refusal(comparison);
    if (content.size > bytesLeft) continue;
    bytesLeft -= content.size;
    try {
      if (!disk.sameBytes(file, model, (bytes) => progress.advance(bytes))) throw refusal(comparison);
    } catch (error) {
      throw makingProblem(error, model, file);
    }
  }
}
