import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import yauzl from 'yauzl';
import { answerOf, startApi } from '../testing/api.ts';
import { keep, TABLE } from '../testing/jobs.ts';
import { workbookOf } from '../testing/outputs.ts';
import { dispositionOf } from './attachment.ts';

async function unzip(bytes: Buffer): Promise<Record<string, string>> {
  const zip = await yauzl.fromBufferPromise(bytes);
  const files: Record<string, string> = {};
  for await (const entry of zip.eachEntry())
    files[entry.fileName] = String(await buffer(await zip.openReadStreamPromise(entry)));
  return files;
}

test('the ZIP holds every result, unchanged files too, and leaves out blocked ones', async () => {
  const api = await startApi();
  const upload = await api.upload({ 'jan/ü.csv': TABLE, 'short.csv': 'id,v\n1,a\n', 'bad.csv': 'id,v\n"1,a\n' });
  const { id } = await api.preview({ upload }, [keep(1)], { select: { subfolders: true } });
  expect(await unzip((await api.call('GET', `/jobs/${id}/download`)).bytes)).toEqual({
    'jan/ü.csv': 'id,v\n1,a\n',
    'short.csv': 'id,v\n1,a\n',
  });
  expect((await api.call('GET', `/jobs/${id}/download?path=bad.csv`)).status).toBe(404);
  expect((await api.settled(id)).downloaded).toBe(true);
});

test('a renamed file is downloaded under its new name, before and after Apply', async () => {
  const api = await startApi();
  const folder = api.folder({ '1.txt': 'one', '2.txt': 'two' });
  const { id } = await api.preview({ folder }, [{ op: 'rename', rules: [{ rule: 'increment', by: 1 }] }]);
  for (const _ of ['before', 'after']) {
    const { bytes, headers } = await api.call('GET', `/jobs/${id}/download?path=2.txt`);
    expect([String(bytes), headers.get('content-disposition')]).toEqual(['two', dispositionOf('3.txt')]);
    expect(await unzip((await api.call('GET', `/jobs/${id}/download`)).bytes)).toEqual({
      '2.txt': 'one',
      '3.txt': 'two',
    });
    await api.call('POST', `/jobs/${id}/apply`, { mode: 'replace' });
    await api.settled(id);
  }
});

test('a source file that changed after the preview is not sent as a result', async () => {
  const api = await startApi();
  const folder = api.folder({ 'a.csv': TABLE });
  const { id } = await api.preview({ folder }, [keep(5)]);
  fs.appendFileSync(path.join(folder, 'a.csv'), TABLE + TABLE);
  for (const query of ['', '?path=a.csv']) {
    expect((await api.call('GET', `/jobs/${id}/download${query}`)).body.error.code).toBe('source-changed');
  }
});

test('a ticket gives one download once, without the token, and leaves no file behind', async () => {
  const api = await startApi();
  const { id } = await api.preview({ folder: api.folder({ 'a.csv': 'id,v\n1,a\n1,a\n' }) }, [{ op: 'dedupe' }]);
  for (const part of ['download?path=a.csv', 'download?format=xlsx', 'removed', 'report']) {
    const url = `/jobs/${id}/${part}`;
    const link = api.origin + (await api.call('POST', '/tickets', { url: `/api${url}` })).body.url;
    const byTicket = await answerOf(await fetch(link));
    expect([byTicket.status, byTicket.headers.get('content-type')]).toEqual([200, 'application/octet-stream']);
    if (part.endsWith('xlsx')) expect(Object.keys(await unzip(byTicket.bytes))).toEqual(['a.xlsx']);
    else expect(byTicket.bytes).toEqual((await api.call('GET', url)).bytes);
    expect((await answerOf(await fetch(link))).body.error.code).toBe('expired');
  }
  expect((await api.call('POST', '/tickets', { url: '/api/folders' })).status).toBe(400);
  expect((await api.call('POST', '/tickets', { url: `/api/jobs/${id}/download?path=b.csv` })).status).toBe(404);
  await vi.waitUntil(
    () => !fs.readdirSync(path.join(api.dataFolder, 'temporary')).some((name) => name.includes('download')),
    { timeout: 30_000 },
  );
});

test('any name stays text in a download’s header', () => {
  fc.assert(
    fc.property(
      fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'"\\\r\n;%\'a<') })),
      (name) => {
        const [, exact] =
          /^attachment; filename="[ !#$&-:<-[\]-~]*"; filename\*=UTF-8''([\w.%-]*)$/.exec(dispositionOf(name)) ?? [];
        expect(decodeURIComponent(exact)).toBe(name);
      },
    ),
  );
});

test('a report comes with another separator and encoding, and unmatched rows come with their place', async () => {
  const api = await startApi();
  const folder = api.folder({
    'a.csv': 'who,net\nZoë,1.50\nOak,2\n',
    'b.xlsx': await workbookOf([
      ['who', 'net'],
      ['=1+1', -2],
    ]),
  });
  const list = { values: ['who,no', 'Oak,7'], read: { delimiter: ',' } };
  const lookup = { op: 'lookup', list, columns: ['who'], take: ['no'] };
  const { id } = await api.preview({ folder }, [lookup, { op: 'total', output: 't.csv', by: ['who'], sum: ['net'] }]);
  const get = async (job, route) => (await api.call('GET', `/jobs/${job}/${route}`)).bytes.toString('latin1');
  const asAsked = 'delimiter=;&encoding=windows-1252';
  expect(await get(id, `download?path=t.csv&${asAsked}`)).toBe(
    "who;rows;net\r\nZoë;1;1.50\r\nOak;1;2.00\r\n'=1+1;1;-2.00\r\n",
  );
  expect((await get(id, 'flagged')).split('\r\n').slice(1, 3)).toEqual([
    'a.csv,2,Has no match in the pasted list,ZoÃ«,1.50',
    expect.stringMatching(/^b.xlsx,2,/),
  ]);
  const plain = await api.preview({ folder }, [lookup]);
  expect(await get(plain.id, `download?path=b.xlsx&${asAsked}`)).toBe("who;net;no\r\n'=1+1;-2;\r\n");
});
