import fs from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { answerOf, startApi } from '../testing/api.ts';

const values = Array.from({ length: 30_000 }, (_, number) => `"zoë", ${number}@example.com`);
const suppress = (list) => ({ op: 'suppress', list: { values: list } });
const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);

test('a long list in a request is used, stored and repeated whole', async () => {
  const api = await startApi();
  const folder = api.folder({ 'a.txt': `${values[0]}\nstays\n${values[29_999]}\n` });
  const job = await api.preview({ folder }, [suppress(values)], { read: { format: 'lines' } });
  expect(String((await api.call('GET', `/jobs/${job.id}/download?path=a.txt`)).bytes)).toBe('stays\n');
  const stored = JSON.parse(fs.readFileSync(path.join(api.dataFolder, 'jobs', job.id, 'recipe.json'), 'utf8'));
  const saved = (await api.call('POST', '/recipes', { name: 'Long', recipe: job.recipe })).body;
  await api.close();

  const later = await startApi({ root: api.root });
  const [inHistory] = (await later.call('GET', '/jobs')).body.items;
  const [listed] = (await later.call('GET', '/recipes')).body.items;
  for (const recipe of [job.recipe, stored, saved.recipe, inHistory.recipe, listed.recipe]) {
    expect(isSame(recipe.steps[0].list.values, values)).toBe(true);
  }
  const inspected = await later.call('POST', '/lists/inspect', { source: { folder }, list: { values } });
  expect(inspected.body.rows[99]).toEqual([values[99]]);
});

test('a fault in a long request is named as in a short one', async () => {
  const api = await startApi();
  await expect(api.preview({ folder: api.folder() }, [suppress(values.with(20_000, 7))])).rejects.toThrow(
    'Entry 20001 in “values”',
  );
  const send = async (pieces) => {
    const headers = { authorization: `Bearer ${api.token}`, 'content-type': 'application/json' };
    const options = { method: 'POST', headers, body: Readable.toWeb(Readable.from(pieces)), duplex: 'half' };
    const { status, body } = await answerOf(await fetch(`${api.origin}/api/jobs`, options));
    return [status, body.error.code];
  };
  expect(await send([Buffer.from(JSON.stringify({ values }).slice(0, -1))])).toEqual([400, 'invalid-request']);
  expect(await send(Array(65).fill(Buffer.alloc(2 ** 20, ' ')))).toEqual([413, 'too-large']);
});

test('a long page of rows comes whole', async () => {
  const api = await startApi();
  const cell = (row, town) => `${row} ${town} ${'é "x" '.repeat(40_000)}`;
  const rows = (town) => Array.from({ length: 10 }, (_, row) => [`${row}`, cell(row, town)]);
  const lines = rows('Leeds').map(([id, text]) => `${id},"${text.replaceAll('"', '""')}"\n`);
  const source = { folder: api.folder({ 'a.csv': `id,text\n${lines.join('')}` }) };
  const read = { delimiter: ',', header: true };
  const { id } = await api.preview(source, [{ op: 'replace', find: 'Leeds', with: 'York' }], { read });
  const { items } = (await api.call('GET', `/jobs/${id}/diff?path=a.csv`)).body;
  const table = (await api.call('GET', `/jobs/${id}/table?path=a.csv`)).body;
  const inspected = (await api.call('POST', '/inspect', { source, path: 'a.csv', read })).body;
  const [before, after] = [items.map((item) => item.before), items.map((item) => item.cells)];
  expect([before, inspected.rows].map((each) => isSame(each, rows('Leeds')))).toEqual([true, true]);
  expect([after, table.rows].map((each) => isSame(each, rows('York')))).toEqual([true, true]);
});
