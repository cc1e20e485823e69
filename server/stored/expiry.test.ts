import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { recipeSchema } from '../../shared/recipe/recipe.ts';
import { testStore } from '../testing/store.ts';
import { clearExpired } from './expiry.ts';
import type { JobRecord } from './history.ts';
import { deleteRecipe, saveRecipe } from './recipes.ts';
import { saveSettings } from './settings.ts';
import type { Store } from './store.ts';

const inDays = (days: number) => Date.now() + days * 24 * 60 * 60 * 1000;
const applied = { state: 'applied', applied: { mode: 'replace', folder: '/a', at: new Date().toISOString() } } as const;
const jobsIn = async ({ history }: Store) => (await history.list()).records.map(({ id }) => id).sort();
const uploadsIn = async ({ uploads }: Store) => (await uploads.list()).map(({ name }) => name).sort();
const upload = async ({ uploads }: Store, name: string) => (await uploads.add([{ path: name, content: [] }])).id;

function addJob({ history, presence }: Store, id: string, fields: Partial<JobRecord> = {}) {
  const start = {
    source: { folder: '/a' },
    sourceName: 'a',
    createdAt: new Date().toISOString(),
    owner: presence.owner,
  };
  const record = {
    id,
    state: 'ready' as const,
    ...start,
    downloaded: false,
    hasSteps: true,
    uploads: [],
    bytesUsed: 0,
  };
  return history.add({ ...record, ...fields }, { version: 1, steps: [] });
}

test('previews go after a day and other jobs after keepDays, but never one that is busy or cut off', async () => {
  const store = await testStore();
  await saveSettings(store.dataFolder, { keepDays: 7 });
  await addJob(store, 'preview');
  await addJob(store, 'applied', applied);
  await addJob(store, 'downloaded', { downloaded: true });
  await addJob(store, 'busy', { ...applied, state: 'applying' });
  await addJob(store, 'cut-off', { unrecovered: true });
  const after = (days: number) => clearExpired(store, inDays(days)).then(() => jobsIn(store));
  expect(await after(0.9)).toEqual(['applied', 'busy', 'cut-off', 'downloaded', 'preview']);
  expect(await after(6.9)).toEqual(['applied', 'busy', 'cut-off', 'downloaded']);
  expect(await after(7.1)).toEqual(['busy', 'cut-off']);
});

test('backups outlive the default while the settings cannot be read', async () => {
  const store = await testStore();
  fs.writeFileSync(path.join(store.dataFolder, 'settings.json'), '{"version": 2, "keep": "a year"}');
  await addJob(store, 'applied', applied);
  await clearExpired(store, inDays(100));
  expect(await jobsIn(store)).toEqual(['applied']);
});

test('an upload stays as long as a job or a saved recipe reads it', async () => {
  const store = await testStore();
  await upload(store, 'abandoned.csv');
  await addJob(store, 'job', { downloaded: true, uploads: [await upload(store, 'source.csv')] });
  const list = { upload: await upload(store, 'list.csv'), path: 'list.csv' };
  const recipe = recipeSchema.parse({ version: 1, steps: [{ op: 'suppress', list }] });
  const { id } = await saveRecipe(store.dataFolder, { name: 'Weekly', recipe });
  const after = (days: number) => clearExpired(store, inDays(days)).then(() => uploadsIn(store));
  expect(await after(0.9)).toEqual(['abandoned.csv', 'list.csv', 'source.csv']);
  expect(await after(2)).toEqual(['list.csv', 'source.csv']);
  expect(await after(400)).toEqual(['list.csv']);
  deleteRecipe(store.dataFolder, id);
  expect(await after(400)).toEqual([]);
  expect(fs.readdirSync(path.join(store.dataFolder, 'uploads'))).toEqual([]);
});
