import path from 'node:path';
import { expect, test } from 'vitest';
import { startApi } from '../testing/api.ts';
import { snapshot, writeFiles } from '../testing/files.ts';
import { keep, TABLE } from '../testing/jobs.ts';

const recipe = { version: 1, steps: [keep(5)] };

test('a recipe is saved, renamed and deleted, and a ready-made one is not', async () => {
  const api = await startApi();
  const names = async () => (await api.call('GET', '/recipes')).body.items.map(({ name }: { name: string }) => name);
  const ready = ['Keep the first 200 rows', 'Clean a mailing list', 'Combine exports', 'Date my photos'];
  const { id } = (await api.call('POST', '/recipes', { name: 'Weekly', recipe })).body;
  await api.call('PUT', `/recipes/${id}`, { name: ' Monthly ', recipe });
  expect(await names()).toEqual(['Monthly', ...ready]);
  expect((await api.call('POST', '/recipes', { name: 'Bad', recipe: { ...recipe, step: [] } })).body.error.code).toBe(
    'invalid-recipe',
  );
  expect((await api.call('DELETE', '/recipes/first-200-rows')).body.error.code).toBe('read-only');
  expect((await api.call('DELETE', `/recipes/${id}`)).status).toBe(204);
  expect((await api.call('PUT', `/recipes/${id}`, { name: 'Gone', recipe })).status).toBe(404);
  expect(await names()).toEqual(ready);
});

test('every ready-made recipe changes the samples and blocks none', async () => {
  const api = await startApi();
  for (const { id, recipe } of (await api.call('GET', '/recipes')).body.items) {
    const upload = (await api.call('POST', '/samples', { kind: id.includes('photos') ? 'photos' : 'tables' })).body.id;
    const { state, summary } = await api.preview({ upload }, recipe.steps, recipe);
    expect([id, state, summary?.files.blocked]).toEqual([id, 'ready', 0]);
    expect((summary?.files.changed ?? 0) + (summary?.files.created ?? 0), id).toBeGreaterThan(0);
  }
});

test('a recipe whose dropped list is gone says which list', async () => {
  const api = await startApi();
  const job = await api.preview({ folder: api.folder({ 'a.csv': TABLE }) }, [
    { op: 'suppress', list: { upload: 'gone', path: 'stop.csv' } },
  ]);
  expect(job.error).toEqual({
    code: 'missing-list',
    message: 'The list “stop.csv” is no longer here. Choose it again.',
  });
});

test.each([
  ['newer-format', '{"version": 2, "anything": true}'],
  ['damaged-data', '{"version": 1, "na'],
  ['damaged-data', '{"version": 1}'],
])('stored data is left alone and reported as %s: %s', async (code, content) => {
  const first = await startApi();
  await first.close();
  const files = {
    'jobs/old/job.json': content,
    'jobs/old/originals/a.csv': TABLE,
    'recipes/old.json': content,
    'settings.json': content,
  };
  writeFiles(first.dataFolder, files);
  const api = await startApi({ root: first.root });
  expect((await api.call('GET', '/jobs')).body.unreadable).toMatchObject([
    { id: 'old', folder: path.join(api.dataFolder, 'jobs', 'old'), problem: { code } },
  ]);
  expect((await api.call('GET', '/recipes')).body.unreadable).toMatchObject([{ code }]);
  expect((await api.call('GET', '/about')).body.notes).toMatchObject([{ code }]);
  expect((await api.call('GET', '/settings')).body).toEqual({ keepDays: 30 });
  const changes = [
    api.call('DELETE', '/jobs/old'),
    api.call('PUT', '/recipes/old', { name: 'a', recipe }),
    api.call('PUT', '/settings', { keepDays: 1 }),
  ];
  for (const { status, body } of await Promise.all(changes)) expect([status, body.error.code]).toEqual([409, code]);
  await api.close();
  expect(snapshot(api.dataFolder)).toEqual(files);
});
