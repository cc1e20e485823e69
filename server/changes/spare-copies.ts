import { ProblemError } from '../../shared/problems.ts';
import type { Progress } from '../work/progress.ts';
import type { Store } from './disk.ts';
import { type Content, isUnchanged, type Journal } from './entry.ts';
import { stateFile } from './journal.ts';
import { originalPlaces } from './originals.ts';
import { UNDO_REFUSALS } from './refusals.ts';
import { makingProblem } from './trouble.ts';

interface Comparison {
  /** A file that Undo would delete. */
  file: string;
  /** Where the same bytes should still be. */
  model: string;
  content: Content;
}

function comparisonsFor(store: Store, applied: Journal): Comparison[] {
  const { disk } = store;
  const places = originalPlaces(store, applied);
  const appliedAt = disk.stat(stateFile(store, 'applied'))?.ctimeMs ?? 0;
  return applied.entries.flatMap(({ to, content }) => {
    if (to === undefined || !content || content.kind === 'carried') return [];
    const stats = disk.stat(to);
    if (!stats) return [];
    const model = places.get(content.location) ?? content.location;
    // Results are never synced, so a power cut can leave one hollow. That must not count against an untouched file.
    if (content.kind === 'result' && (stats.ctimeMs < appliedAt || !isUnchanged(disk.stat(model), content))) return [];
    return [{ file: to, model, content }];
  });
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
  const comparisons = comparisonsFor(store, applied);
  progress.expect(comparisons.reduce((bytes, { content }) => bytes + content.size, 0));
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
