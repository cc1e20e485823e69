import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import type { Job } from '../../shared/api/jobs.ts';
import { formOf, startApi, type TestApi } from '../testing/api.ts';
import { snapshot } from '../testing/files.ts';

const FILES = { 'a.csv': 'id,v\n1,a\n2,b\n', 'b.csv': 'id,v\n3,c\n' };
const SKIP = { select: { results: 'skip' } } as const;
const merge = (output: string) => [{ op: 'merge' as const, output }];
const notesOf = (job: Job) => job.summary?.notes.map(({ code }) => code);

async function act(api: TestApi, { id }: Job, action: string, body: object = { mode: 'replace' }) {
  expect((await api.call('POST', `/jobs/${id}/${action}`, body)).status).toBe(202);
  await api.settled(id);
}

test('an earlier result is warned of or left out, even once it is edited and its job is deleted', async () => {
  const api = await startApi();
  const folder = api.folder(FILES);
  const first = await api.preview({ folder }, merge('all.csv'));
  await act(api, first, 'apply');
  await api.call('DELETE', `/jobs/${first.id}`);
  fs.appendFileSync(path.join(folder, 'all.csv'), '4,d\n');

  const taken = await api.preview({ folder }, merge('again.csv'));
  expect([taken.summary?.rowsIn, notesOf(taken)]).toEqual([7, ['earlier-result']]);
  const skipped = await api.preview({ folder }, merge('again.csv'), SKIP);
  expect(skipped.summary).toMatchObject({ rowsIn: 3, earlierResults: 1, selected: { files: 2 } });
  expect((await api.call('POST', '/suggestions', { source: { folder } })).bytes.toString()).not.toContain('dedupe');

  const alone = await api.preview({ folder }, merge('again.csv'), { select: { results: 'skip', include: ['all*'] } });
  expect([alone.summary?.rowsIn, notesOf(alone)]).toEqual([4, []]);
  const only = await api.preview({ folder }, merge('again.csv'), { select: { results: 'only' } });
  expect([only.summary?.rowsIn, notesOf(only)]).toEqual([4, []]);
  const deleting = await api.preview({ folder }, [{ op: 'trash' }]);
  expect([deleting.summary?.files.removed, notesOf(deleting)]).toEqual([3, []]);
});

test('parts that an older release made are known beside their original, until the split is undone', async () => {
  const old = await startApi();
  const folder = old.folder(FILES);
  const split = await old.preview({ folder }, [{ op: 'split', rows: 1 }]);
  await act(old, split, 'apply');
  await old.close();
  fs.rmSync(path.join(old.dataFolder, 'results'), { recursive: true });

  const api = await startApi({ root: old.root });
  expect((await api.preview({ folder }, merge('all.csv'), SKIP)).summary).toMatchObject({
    rowsIn: 3,
    earlierResults: 3,
  });
  const returned = api.folder({
    'a-1.csv': fs.readFileSync(path.join(folder, 'a-1.csv')),
    'a-2.csv': 'id,v\n2,edited\n',
  });
  expect((await api.preview({ folder: returned }, merge('all.csv'), SKIP)).summary?.rowsIn).toBe(2);
  await act(api, split, 'undo', {});
  fs.writeFileSync(path.join(folder, 'a-1.csv'), 'id,v\n9,z\n');
  expect((await api.preview({ folder }, merge('all.csv'), SKIP)).summary?.rowsIn).toBe(4);
});

test('a download is known under any name, and copies only beside their originals', async () => {
  const api = await startApi();
  const upload = await api.upload(FILES);
  const merged = await api.preview({ upload }, merge('all.csv'));
  const { bytes } = await api.call('GET', `/jobs/${merged.id}/download?path=all.csv`);
  const more = formOf({ 'March.csv': bytes, 'b.csv': 'id,v\n', 'a (removed rows).csv': 'id,v\n7,g\n' });
  const together = (await api.call('POST', `/uploads?beside=${upload}`, more)).body.id;
  expect((await api.preview({ upload: together }, merge('new.csv'), SKIP)).summary).toMatchObject({
    rowsIn: 2,
    earlierResults: 2,
    selected: { files: 2 },
  });
  expect(snapshot(path.join(api.dataFolder, 'uploads', upload))).toEqual(FILES);

  const folder = api.folder(FILES);
  const copies = path.join(folder, 'Tidied');
  await act(api, await api.preview({ folder }, [{ op: 'dedupe' }]), 'apply', { mode: 'copy', folder: copies });
  const deep = await api.preview({ folder }, merge('new.csv'), { select: { results: 'skip', subfolders: true } });
  expect(deep.summary?.rowsIn).toBe(3);
  fs.writeFileSync(path.join(copies, 'c.csv'), 'id,v\n4,d\n');
  expect((await api.preview({ folder: copies }, merge('new.csv'), SKIP)).summary?.rowsIn).toBe(4);
});

test('a plan says when a file or its list has been edited, added or removed', async () => {
  const api = await startApi();
  const folder = api.folder({ ...FILES, 'stop.csv': 'id\n1\n' });
  const at = (name: string) => path.join(folder, name);
  async function changeAfter(edit: () => void) {
    const select = { include: ['*.csv'], order: 'random' as const };
    const { id } = await api.preview({ folder }, [{ op: 'suppress', list: { path: 'stop.csv' }, columns: ['id'] }], {
      select,
    });
    edit();
    return (await api.call('GET', `/jobs/${id}/freshness`)).body.change;
  }
  expect(await changeAfter(() => fs.writeFileSync(at('notes.pdf'), ''))).toBeUndefined();
  expect(await changeAfter(() => fs.appendFileSync(at('a.csv'), '5,e\n'))).toBe('a.csv has changed.');
  expect(await changeAfter(() => fs.writeFileSync(at('c.csv'), 'id,v\n'))).toBe('c.csv is new among the files.');
  expect(await changeAfter(() => fs.rmSync(at('b.csv')))).toBe('b.csv is no longer among the files.');
  expect(await changeAfter(() => fs.appendFileSync(at('stop.csv'), '2\n'))).toBe('The list stop.csv has changed.');
  expect(await changeAfter(() => fs.rmSync(at('stop.csv')))).toMatch(/stop.csv is not there/);
});

test('a download guards formulas, says how many, and leaves phone numbers and dashes alone', async () => {
  const api = await startApi();
  const rows = '+44 20 1234\t-\t=A1\t-2+3\n';
  const { id } = await api.preview({ folder: api.folder({ 'a.tsv': `a\tb\tc\td\n${rows}${rows}` }) }, [
    { op: 'dedupe' },
  ]);
  for (const what of ['removed', 'download?format=csv&path=a.tsv']) {
    const { body } = await api.call('POST', '/tickets', { url: `/api/jobs/${id}/${what}` });
    expect(body.guarded).toBe(2);
    expect(await (await fetch(api.origin + body.url)).text()).toContain(`+44 20 1234,-,"'=A1","'-2+3"\r\n`);
  }
});
