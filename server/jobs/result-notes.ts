import { hasNote, removeNote } from '../sources/earlier-results.ts';
import type { JobRecord } from '../stored/history.ts';
import { problemOf } from './failures.ts';
import type { Workshop } from './workshop.ts';

/** Notes the files that an applied job added, until it is undone. A failure here must not fail the job. */
export async function noteResults(
  { store, threads }: Workshop,
  { id, state, applied, summary }: JobRecord,
): Promise<void> {
  try {
    if (state === 'undone') removeNote(store.dataFolder, id);
    const addsFiles = applied?.mode === 'copy' || Boolean(summary?.files.created);
    if (state !== 'applied' || !applied || !addsFiles || hasNote(store.dataFolder, id)) return;
    await threads.changing.run('noteResults', { job: store.history.folderOf(id), id, applied });
  } catch (error) {
    problemOf(error);
  }
}

/** For jobs of a release that kept no notes, and those that a crash cut off. */
export async function noteMissingResults(workshop: Workshop): Promise<void> {
  for (const record of (await workshop.store.history.list()).records) await noteResults(workshop, record);
}
