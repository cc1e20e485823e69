import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { formOf, startApi, type TestApi } from '../testing/api.ts';
import { asBytes, snapshot } from '../testing/files.ts';

const uploaded = (api: TestApi, id = '') => path.join(api.dataFolder, 'uploads', id);
const leftovers = (api: TestApi) => [
  ...fs.readdirSync(uploaded(api)),
  ...fs.readdirSync(path.join(api.dataFolder, 'temporary')).filter((name) => name.includes('upload')),
];

test('any bytes arrive unchanged, under their folder paths', async () => {
  const api = await startApi();
  const names = fc.constantFrom('a.csv', 'jan/ü list.csv', 'jan/深/b', "it's; a=b.txt", '100%.csv', '..dots', '-f');
  const content = fc.oneof(fc.uint8Array({ maxLength: 300 }), fc.constantFrom('\r\n--', '\r\n', 'x'.repeat(700_000)));
  await fc.assert(
    fc.asyncProperty(fc.dictionary(names, content, { minKeys: 1 }), async (files) => {
      const expected = Object.entries(files).map(([name, bytes]) => [name, asBytes(bytes)]);
      expect(snapshot(uploaded(api, await api.upload(files)))).toEqual(Object.fromEntries(expected));
    }),
    { numRuns: 30 },
  );
});

test('hundreds of small files arrive, each with its own date', async () => {
  const api = await startApi();
  const form = new FormData();
  for (let index = 0; index < 600; index++) {
    form.append('modified', String(1_600_000_000_000 + index * 2000));
    form.append('file', new Blob(['ab']), `scans/${index}.txt`);
  }
  const { status, body } = await api.call('POST', '/uploads', form);
  expect([status, body.files, body.bytes]).toEqual([201, 600, 1200]);
  expect(fs.statSync(path.join(uploaded(api, body.id), 'scans/599.txt')).mtimeMs).toBe(1_600_001_198_000);
});

test('a name that leads out is refused, however much follows it, and nothing is kept', async () => {
  const api = await startApi();
  for (const name of ['../a', 'b/../../a', '/a', 'C:/a', '..\\..\\a', '.. /a', '.']) {
    const files = { 'first.csv': 'a', [name]: 'b'.repeat(1_000_000), 'last.csv': 'c'.repeat(3_000_000) };
    expect((await api.call('POST', '/uploads', formOf(files))).body.error.code, name).toBe('forbidden-path');
  }
  expect(leftovers(api)).toEqual([]);
});

test('two files of one name, no files and other bodies get a plain refusal', async () => {
  const api = await startApi();
  const twice = formOf({ 'a.csv': 'one' });
  twice.append('file', new Blob(['two']), 'a.csv');
  const refusals = [twice, formOf({ a: 'file', 'a/b': 'below it' }), new FormData(), { file: 'a' }, undefined].map(
    (body) => api.call('POST', '/uploads', body),
  );
  expect((await Promise.all(refusals)).map(({ body }) => body.error.code)).toEqual([
    'name-clash',
    'name-clash',
    ...Array(3).fill('invalid-request'),
  ]);
  expect(leftovers(api)).toEqual([]);
});

test.each(['destroy', 'end'] as const)('an upload that breaks off by %s leaves nothing', async (how) => {
  const api = await startApi();
  const headers = { authorization: `Bearer ${api.token}`, 'content-type': 'multipart/form-data; boundary=edge' };
  const request = http.request(`${api.origin}/api/uploads`, { method: 'POST', headers }).on('error', () => {});
  request.write(
    `--edge\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\n${'a'.repeat(100_000)}`,
  );
  await vi.waitUntil(() => leftovers(api).length === 1, { timeout: 30_000 });
  request[how]();
  await vi.waitUntil(() => leftovers(api).length === 0, { timeout: 30_000 });
  expect((await api.call('GET', '/about')).status).toBe(200);
});
