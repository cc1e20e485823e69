import type { FileStatus, Summary } from '../../shared/api/plans.ts';
import type { PlannedFile } from './plan.ts';
import { removedBy } from './row-record.ts';

/** What the steps said while they ran, and that the files do not show. */
export type Findings = Pick<Summary, 'unmatched' | 'commands' | 'groups' | 'notes'> & {
  steps: Pick<Summary['steps'][number], 'list'>[];
};

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);
const sumIfKnown = (numbers: (number | null)[]): number | null =>
  numbers.includes(null) ? null : sum(numbers as number[]);

export function summarize(files: PlannedFile[], { steps, unmatched, commands, groups, notes }: Findings): Summary {
  const counts: Record<FileStatus, number> = {
    changed: 0,
    unchanged: 0,
    created: 0,
    removed: 0,
    skipped: 0,
    blocked: 0,
  };
  for (const file of files) counts[file.status]++;
  const selected = files.filter((file) => file.status !== 'created' && file.problem?.code !== 'is-list');
  const read = selected.flatMap(({ rows, rowsIn = null, rowsOut, problem }) =>
    rows && !problem && rowsOut !== undefined ? [{ rows, rowsIn, rowsOut }] : [],
  );
  return {
    files: counts,
    selected: { files: selected.length, bytes: sum(selected.map((file) => file.stamp?.size ?? 0)) },
    rowsIn: sumIfKnown(read.map((file) => file.rowsIn)),
    rowsOut: sum(read.map((file) => file.rowsOut)),
    steps: steps.map(({ list }, step) => ({
      removed: sumIfKnown(read.map((file) => removedBy(step, file.rows, file.rowsIn))),
      edited: sum(read.map((file) => file.rows.tallies[step]?.edited ?? 0)),
      list,
    })),
    unmatched,
    commands,
    groups,
    notes,
  };
}
