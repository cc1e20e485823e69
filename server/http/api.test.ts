import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { historyPageSchema, jobSchema } from '../../shared/api/jobs.ts';
import { LIMITS } from '../../shared/limits.ts';
import { answerOf, startApi } from '../testing/api.ts';
import { snapshot } from '../testing/files.ts';
import { FILES, keep, TABLE } from '../testing/jobs.ts';

test('a job is previewed, applied, and undone after a restart', async () => {
  const api = await startApi();
  const folder = api.folder({ 'a.csv': 'id,v\n1,a\n1,a\n' });
  const { id, ...job } = jobSchema.parse(await api.preview({ folder }, [{ op: 'dedupe' }]));
  expect(job).toMatchObject({ state: 'ready', sourceName: path.basename(folder), summary: { rowsIn: 2, rowsOut: 1 } });
  expect((await api.call('GET', `/jobs/${id}/files`)).body.items).toMatchObject([{ path: 'a.csv', status: 'changed' }]);
  expect((await api.call('POST', `/jobs/${id}/undo`)).body.error.code).toBe('not-ready');
  expect((await api.call('POST', `/jobs/${id}/apply`, { mode: 'replace' })).status).toBe(202);
  const { applied } = await api.settled(id);
  expect(Date.parse(applied?.undoUntil ?? '') - Date.parse(applied?.at ?? '')).toBe(30 * 24 * 60 * 60 * 1000);
  expect(snapshot(folder)).toEqual({ 'a.csv': 'id,v\n1,a\n' });
  await api.close();

  const again = await startApi({ root: api.root });
  expect((await again.call('GET', `/jobs/${id}/diff?path=a.csv&show=removed`)).body.items).toMatchObject([
    { row: 2, cells: ['1', 'a'] },
  ]);
  expect((await again.call('POST', `/jobs/${id}/undo`)).status).toBe(202);
  expect((await again.settled(id)).state).toBe('undone');
  expect(snapshot(folder)).toEqual({ 'a.csv': 'id,v\n1,a\n1,a\n' });
  expect(Object.values(snapshot(api.dataFolder)).join()).not.toContain(api.token);
});

test('events give the present state at once and end when the job rests', async () => {
  const api = await startApi();
  const { body } = await api.call('POST', '/jobs', {
    source: { folder: api.folder(FILES) },
    recipe: { version: 1, steps: [keep(1)] },
  });
  await api.settled(body.id);
  const { bytes, headers } = await api.call('GET', `/jobs/${body.id}/events`);
  expect(headers.get('content-type')).toContain('text/event-stream');
  expect(String(bytes)).toBe('data: {"state":"ready","bytesDone":51,"bytesTotal":51}\n\n');
  expect((await api.call('GET', '/jobs/none/events')).status).toBe(404);
});

test('an upload is copied but not replaced, and goes with the job that used it', async () => {
  const api = await startApi();
  const upload = await api.upload({ 'a.csv': TABLE });
  const { id } = await api.preview({ upload }, [keep(1)]);
  expect((await api.call('POST', `/jobs/${id}/apply`, { mode: 'replace' })).body.error.code).toBe('cannot-replace');
  const folder = path.join(api.root, 'new', 'results');
  await api.call('POST', `/jobs/${id}/apply`, { mode: 'copy', folder });
  expect((await api.settled(id)).applied).toMatchObject({ mode: 'copy', folder });
  expect(snapshot(folder)).toEqual({ 'a.csv': 'id,v\n1,a\n' });

  const listing = await api.preview({ folder }, []);
  const history = historyPageSchema.parse((await api.call('GET', '/jobs')).body);
  expect(history).toMatchObject({ total: 1, items: [{ id, sourceName: 'a.csv' }] });
  expect(history.bytesUsed).toBeGreaterThan(history.items[0].bytesUsed + TABLE.length);
  for (const each of [id, listing.id]) expect((await api.call('DELETE', `/jobs/${each}`)).status).toBe(204);
  expect((await api.call('GET', '/jobs')).body).toEqual({ total: 0, items: [], bytesUsed: 0, unreadable: [] });
  expect(snapshot(folder)).toEqual({ 'a.csv': 'id,v\n1,a\n' });
});

test('browsing shows folders and files in natural order, without hidden ones or the data folder', async () => {
  const api = await startApi();
  const folder = api.folder({ 'b 10.csv': 'abc', 'b 2.csv': '', '.hidden': '', '~$b.xlsx': '', 'sub/a.csv': '' });
  const browse = async (at = '') => (await api.call('GET', `/folders?path=${encodeURIComponent(at)}`)).body;
  expect(await browse()).toMatchObject({ path: null, folders: [{ name: 'allowed', path: api.root }] });
  expect((await browse(api.root)).folders).toMatchObject([{ path: folder }]);
  expect(await browse(folder)).toMatchObject({
    trail: [{ path: api.root }, { path: folder }],
    folders: [{ name: 'sub' }],
    files: [{ name: 'b 2.csv' }, { name: 'b 10.csv', bytes: 3 }],
    fileCount: 2,
  });
  expect((await browse(path.join(folder, 'none'))).error.code).toBe('not-found');
});

test('a body that is not JSON, or is too large, is refused in our own words', async () => {
  const api = await startApi();
  const post = async (type: string, body: string) => {
    const headers = { authorization: `Bearer ${api.token}`, 'content-type': type };
    const answer = await answerOf(await fetch(`${api.origin}/api/jobs`, { method: 'POST', headers, body }));
    return [answer.status, answer.body.error.code];
  };
  expect(await post('application/json', '{"source":')).toEqual([400, 'invalid-request']);
  expect(await post('application/x-www-form-urlencoded', 'a=1')).toEqual([400, 'invalid-request']);
  expect(await post('application/json', ' '.repeat(LIMITS.requestBytes + 1))).toEqual([413, 'too-large']);
  expect((await api.call('GET', '/jobs?limit=1001')).body.error.message).toBe('“limit” must be at most 1000.');
});

test('a taken port gives way to a free one', async () => {
  const first = await startApi();
  const second = await startApi({ port: Number(new URL(first.origin).port) });
  expect(second.origin).not.toBe(first.origin);
  expect((await second.call('GET', '/about')).body.dataFolder).toBe(second.dataFolder);
});

test('the OpenAPI description has every route, with the recipe’s schema', async () => {
  const { paths } = (await (await startApi()).call('GET', '/openapi.json')).body;
  const { requestBody, responses } = paths['/api/jobs'].post;
  expect(JSON.stringify(requestBody)).toContain('How many rows to keep');
  expect(Object.keys(responses)).toEqual(['202', '4XX']);
  expect(Object.keys(paths['/api/uploads'].post.requestBody.content)).toEqual(['multipart/form-data']);
  expect(Object.keys(paths).filter((route) => !route.startsWith('/api/'))).toEqual([]);
  const operations = Object.values(paths).flatMap((methods) => Object.values(methods as object));
  expect(operations.filter(({ summary }) => !summary)).toEqual([]);
});

test.skipIf(process.platform === 'win32')('the data folder is private to its user', async () => {
  const first = await startApi();
  fs.chmodSync(first.dataFolder, 0o755);
  await startApi({ root: first.root });
  expect(fs.statSync(first.dataFolder).mode & 0o777).toBe(0o700);
});
