import { ProblemError } from '../../shared/problems.ts';
import type { JobRecord } from '../stored/history.ts';
import type { Workshop } from './workshop.ts';

const COUNTED_STATES = ['ready', 'applied', 'undone'];

/** Counts, in the background, the rows that truncate did not need to read. */
export function countLater({ store, threads, counts }: Workshop, { id, state, summary }: JobRecord): void {
  if (summary?.rowsIn !== null || !COUNTED_STATES.includes(state) || counts.of(id)) return;
  counts.begin(id, state, async ({ signal }) => {
    try {
      const summary = await threads.background.run('count', { job: store.history.folderOf(id) }, { signal });
      await store.history.update(id, () => ({ summary }));
    } catch (error) {
      // A file has gone or changed since. The plan still stands, and Apply will say what is wrong.
      if (!signal.aborted && !(error instanceof ProblemError)) throw error;
    }
  });
}
