import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { startApi } from '../testing/api.ts';
import { writeFiles } from '../testing/files.ts';

const TABLE = 'id,v\n1,a\n1,a\n';

test('a chore offers each file until it is done, and again once that is undone or the file is replaced', async () => {
  const api = await startApi();
  const folder = api.folder({ 'a.csv': TABLE, 'b.csv': TABLE, 'stop.csv': 'id,v\n9,z\n' });
  const steps = [
    { op: 'suppress', list: { path: 'stop.csv' }, columns: ['id'], listColumns: ['id'] },
    { op: 'dedupe' },
  ];
  const first = await api.preview({ folder }, steps);
  const { id } = (await api.call('POST', '/recipes', { name: 'Weekly', recipe: first.recipe })).body;
  await api.call('PUT', `/chores/${id}`, { folder, job: first.id });
  const newFiles = async () => (await api.call('GET', `/chores/${id}/new-files`)).body.paths;
  const preview = async () => api.settled((await api.call('POST', `/chores/${id}/preview`)).body.id);
  const send = async (job, verb, body) =>
    api.call('POST', `/jobs/${job.id}/${verb}`, body).then(() => api.settled(job.id));

  expect(await newFiles()).toEqual(['a.csv', 'b.csv']);
  await send(first, 'apply', { mode: 'replace' });
  expect(await newFiles()).toEqual([]);

  writeFiles(folder, { 'b.csv': `${TABLE}2,b\n`, 'c.csv': TABLE });
  const offered = await preview();
  expect(offered).toMatchObject({ state: 'ready', summary: { selected: { files: 2 } } });
  expect(fs.readFileSync(path.join(folder, 'c.csv'), 'utf8')).toBe(TABLE);
  const edited = (
    await api.call('POST', '/jobs', { source: { folder }, recipe: offered.recipe, supersedes: offered.id })
  ).body;
  await api.settled(edited.id);
  await send(edited, 'apply', { mode: 'replace' });
  expect(await newFiles()).toEqual([]);
  await send(edited, 'undo');
  expect(await newFiles()).toEqual(['b.csv', 'c.csv']);

  await api.call('GET', `/jobs/${(await preview()).id}/download?path=b.csv`);
  expect(await newFiles()).toEqual(['c.csv']);
  await api.call('POST', `/chores/${id}/skip`);
  expect(await newFiles()).toEqual([]);
  await api.call('DELETE', `/recipes/${id}`);
  expect((await api.call('GET', '/chores')).body.items).toEqual([]);
});
