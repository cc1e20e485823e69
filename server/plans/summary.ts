import type { Summary } from '../../shared/api/plans.ts';
import { isSpared, type PlannedFile } from './planned-file.ts';
import { removedBy } from './row-record.ts';

/** What the steps said while they ran, and that the files do not show. */
export type Findings = Pick<
  Summary,
  'unmatched' | 'passedOver' | 'earlierResults' | 'commands' | 'groups' | 'notes'
> & {
  steps: Pick<Summary['steps'][number], 'likeness' | 'slips' | 'list'>[];
};

const plusIfKnown = (sum: number | null, more: number | null): number | null =>
  sum === null || more === null ? null : sum + more;

/** The summary of a plan that has no files yet. */
export function startSummary({ steps, ...found }: Findings): Summary {
  return {
    // A whole summary may be given, whose totals must start again.
    ...found,
    files: { changed: 0, unchanged: 0, created: 0, removed: 0, skipped: 0, blocked: 0 },
    selected: { files: 0, bytes: 0 },
    rowsIn: 0,
    rowsOut: 0,
    steps: steps.map(({ likeness, slips, list }) => ({ removed: 0, edited: 0, likeness, slips, list })),
  };
}

export function addToSummary(summary: Summary, file: PlannedFile): void {
  const { status, stamp, problem, rows, rowsIn = null, rowsOut, combined, sheetOf } = file;
  // A sheet is counted with its workbook, but one that is blocked must not go unnoticed.
  if (sheetOf ? status === 'blocked' : !combined || status === 'created') summary.files[status]++;
  if (!combined && !sheetOf) {
    if (status === 'created' || isSpared(file)) return;
    summary.selected.files++;
    if (!rows && file.warnings.some(({ code }) => code === 'guessed')) summary.guessed = (summary.guessed ?? 0) + 1;
    summary.selected.bytes += file.isFolder ? 0 : (stamp?.size ?? 0);
  }
  if (!rows || problem || rowsOut === undefined) return;
  // The rows of a combined file have been counted in the files that they come from.
  if (!combined) summary.rowsIn = plusIfKnown(summary.rowsIn, rowsIn);
  summary.rowsOut += rowsOut - (combined ? rows.rows : 0);
  summary.steps.forEach((step, index) => {
    step.removed = plusIfKnown(step.removed, removedBy(index, rows, rowsIn));
    const flagged = rows.tallies[index]?.flagged;
    if (flagged) step.flagged = (step.flagged ?? 0) + flagged;
    step.edited += rows.tallies[index]?.edited ?? 0;
  });
}
