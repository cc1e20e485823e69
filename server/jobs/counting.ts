import { ProblemError } from '../../shared/problems.ts';
import type { JobRecord } from '../stored/history.ts';
import { isAlive } from '../stored/presence.ts';
import { placeOf } from './plan-place.ts';
import type { Workshop } from './workshop.ts';

const COUNTED_STATES = ['ready', 'applied', 'undone'];

/** Counts, in the background, the rows that truncate did not need to read. */
export function countLater({ store, threads, counts }: Workshop, record: JobRecord): void {
  const { id, state, summary } = record;
  if (summary?.rowsIn !== null || !COUNTED_STATES.includes(state) || counts.of(id)) return;
  counts.begin(id, state, async ({ signal }) => {
    try {
      const summary = await threads.background.run('count', placeOf(store.history, record), { signal });
      await store.history.update(id, () => ({ summary }));
    } catch (error) {
      // A file has gone or changed since. The plan still stands, and Apply will say what is wrong.
      if (!signal.aborted && !(error instanceof ProblemError)) throw error;
    }
  });
}

/** Takes over the count of a preview whose process ended first. Two must never count one plan. */
export async function resumeCount(workshop: Workshop, { id, state, summary, owner }: JobRecord): Promise<void> {
  const { history, presence } = workshop.store;
  if (state !== 'ready' || summary?.rowsIn !== null || owner === presence.owner || (await isAlive(owner))) return;
  const record = await history.update(id, (latest) => (latest.owner === owner ? { owner: presence.owner } : {}));
  if (record.owner === presence.owner) countLater(workshop, record);
}
