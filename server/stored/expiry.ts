import type { JobState } from '../../shared/api/jobs.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { JobRecord } from './history.ts';
import { listRecipes } from './recipes.ts';
import { readSettings } from './settings.ts';
import type { Store } from './store.ts';
import { uploadedLists } from './uploaded-lists.ts';

const DAY_MS = 24 * 60 * 60 * 1000;
/** How long a preview or an upload that led to nothing is kept. */
const ABANDONED_MS = DAY_MS;

export const isBusy = (state: JobState): boolean => state === 'running' || state === 'applying' || state === 'undoing';

/** Nothing came of it: it was neither applied nor downloaded. */
export const isPreview = (record: JobRecord): boolean => !record.applied && !record.downloaded && !record.unrecovered;

export function keptUntil(record: JobRecord, keepDays: number): Date {
  const since = Date.parse(record.applied?.at ?? record.createdAt);
  return new Date(since + (isPreview(record) ? ABANDONED_MS : keepDays * DAY_MS));
}

/** Removes those of the uploads that no job and no saved recipe reads. */
export async function clearUnusedUploads(store: Store, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  const jobs = await store.history.list();
  const recipes = listRecipes(store.dataFolder);
  // What a newer release stored may name any of them.
  const problems = [...recipes.unreadable, ...jobs.unreadable.map(({ problem }) => problem)];
  if (problems.some(({ code }) => code === 'newer-format')) return;
  const used = new Set([
    ...jobs.records.flatMap((record) => record.uploads),
    ...recipes.items.flatMap(({ recipe }) => uploadedLists(recipe).map((list) => list.upload)),
  ]);
  for (const id of ids) if (!used.has(id)) await store.uploads.remove(id);
}

/** Removes jobs past their time, and abandoned previews and uploads. */
export async function clearExpired(store: Store, now: number = Date.now()): Promise<void> {
  const { settings, problem } = readSettings(store.dataFolder);
  const hasExpired = (record: JobRecord): boolean => {
    // Unreadable settings may ask for longer than the default.
    if (isBusy(record.state) || record.unrecovered || (problem && !isPreview(record))) return false;
    return keptUntil(record, settings.keepDays).getTime() < now;
  };
  for (const { id } of (await store.history.list()).records.filter(hasExpired)) {
    // Another process got there first, or a file is in use; the next clearing tries again.
    await store.history.remove(id, hasExpired).catch((error: unknown) => {
      if (!(error instanceof ProblemError)) throw error;
    });
  }
  const old = (await store.uploads.list()).filter(({ createdAt }) => Date.parse(createdAt) + ABANDONED_MS < now);
  await clearUnusedUploads(
    store,
    old.map(({ id }) => id),
  );
}
