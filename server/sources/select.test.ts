import fs from 'node:fs';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { LIMITS } from '../../shared/limits.ts';
import type { Select } from '../../shared/recipe/select.ts';
import { tempFolder } from '../testing/folders.ts';
import { selectIn, selfNamed, toolsFor } from '../testing/sources.ts';
import { selectFiles } from './select.ts';

const folderOf = (...names: string[]) => tempFolder(selfNamed(names));
const chosen = async (folder: string, select: Select) => (await selectIn(folder, select)).files.map(({ path }) => path);

function touch(folder: string, name: string, localTime: string) {
  fs.utimesSync(path.join(folder, name), new Date(localTime), new Date(localTime));
}

it('never takes hidden files, lock files, links or the data folder, even by name', async () => {
  const unseen = ['.env', '.git/config', '~$a.xlsx', 'Thumbs.db', 'data/job.json'];
  const folder = folderOf('a.txt', 'sub/b.txt', ...unseen);
  fs.symlinkSync(path.join(folder, 'sub'), path.join(folder, 'link'), 'junction');
  expect(await chosen(folder, {})).toEqual(['a.txt']);
  expect(await chosen(folder, { subfolders: true })).toEqual(['a.txt', 'sub/b.txt']);
  expect(await chosen(folder, { paths: ['.env', '.git/config', 'link/b.txt'] })).toEqual([]);
  await expect(chosen(folder, { paths: ['data/job.json'] })).rejects.toThrow('its own data');
});

it('takes exactly the named files, and notes those that are missing', async () => {
  const folder = folderOf('a.txt', 'b.txt', 'sub/c.txt', 'sub/d.txt');
  const { files, notes } = await selectIn(folder, { paths: ['./sub/c.txt', 'a.txt', 'a.txt', 'gone.txt'] });
  expect(files.map(({ path }) => path)).toEqual(['a.txt', 'sub/c.txt']);
  expect(notes).toEqual([{ code: 'not-found', message: expect.stringContaining('gone.txt') }]);
  expect(await chosen(folder, { except: ['a.txt'] })).toEqual(['b.txt']);
});

it('refuses a named file outside the source, though it is within reach', async () => {
  const root = folderOf('secret.txt', 'source/a.txt');
  for (const given of ['../secret.txt', path.join(root, 'secret.txt')]) {
    const selecting = selectFiles(path.join(root, 'source'), { paths: [given] }, toolsFor(root));
    await expect(selecting).rejects.toMatchObject({ problem: { code: 'forbidden-path' } });
  }
});

it('matches globs on the name or the path, ignoring case and composition', async () => {
  const folder = folderOf('A.CSV', 'b (1).csv', 'b 1.csv', 'cafe\u0301.txt', 'x[1].txt', 'old/c.csv');
  const fitting = (include: string[], exclude?: string[]) => chosen(folder, { subfolders: true, include, exclude });
  expect(await fitting(['*.csv'], ['old/**', 'b*'])).toEqual(['A.CSV']);
  expect(await fitting(['*(1)*', 'CAFÉ.*', 'x[1].txt'])).toEqual(['b (1).csv', 'cafe\u0301.txt', 'x[1].txt']);
  expect(await fitting(['{a,c}.csv'])).toEqual(['A.CSV', 'old/c.csv']);
});

it('finds list entries only where they stand whole, and reports the rest', async () => {
  const folder = folderOf('458000_a.job', '4458000_a.job', 'x500y.job', 'Ann\u00A0Lee.pdf', 'Joann Lee.pdf');
  const values = ['458000', '500', ' ann lee', '', '58000', '777', '777'];
  const { files, unmatched } = await selectIn(folder, { nameInList: { values } });
  expect(files.map(({ path }) => path)).toEqual(['458000_a.job', 'Ann\u00A0Lee.pdf', 'x500y.job']);
  expect(unmatched).toMatchObject({ total: 2, entries: ['58000', '777'] });
});

it('finds texts in any encoding and far into a file, and notes what it could not search', async () => {
  const folder = tempFolder({
    'far.txt': `${'x'.repeat(256 * 1024 - 2)}Café and tea`,
    'half.txt': 'café',
    'photo.png': Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'),
    'wide.txt': Buffer.from('\uFEFFTEA, CAFÉ', 'utf16le'),
  });
  const { files, notes } = await selectIn(folder, { contains: ['café', 'tea'] });
  expect(files.map(({ path }) => path)).toEqual(['far.txt', 'wide.txt']);
  expect(notes.map(({ code }) => code)).toEqual(['not-text']);
});

it('looks for a partner in the same folder, among files that are not selected too', async () => {
  const folder = folderOf('a.xml', 'A.TXT', 'b.xml', 'sub/a.xml', 'sub/b.txt');
  const select = { subfolders: true, include: ['*.xml'], withoutPartner: 'txt' };
  expect(await chosen(folder, select)).toEqual(['b.xml', 'sub/a.xml']);
});

it('takes a name as dated before a day only if it surely and wholly is', async () => {
  const folder = folderOf('2021-02.zip', '2021-03.zip', '2021-03-14.zip', '2021-03-15.zip', '01.02.2021', '01.04.2021');
  const { files, notes } = await selectIn(folder, { dateInNameBefore: '2021-03-15' });
  expect(files.map(({ path }) => path)).toEqual(['01.02.2021', '2021-02.zip', '2021-03-14.zip']);
  expect(notes).toEqual([{ code: 'ambiguous-date', message: expect.stringContaining('01.04.2021') }]);
});

it('leaves out the very day or size that a limit names', async () => {
  const folder = folderOf('a', 'bb', 'ccc');
  touch(folder, 'a', '2021-03-14T23:59:59');
  touch(folder, 'bb', '2021-03-15T12:00');
  touch(folder, 'ccc', '2021-03-16T00:00');
  expect(await chosen(folder, { modifiedBefore: '2021-03-15' })).toEqual(['a']);
  expect(await chosen(folder, { modifiedAfter: '2021-03-15' })).toEqual(['ccc']);
  expect(await chosen(folder, { largerThan: 1, smallerThan: 3 })).toEqual(['bb']);
});

it('orders, then limits, what is not left out', async () => {
  const folder = folderOf('a', 'bbb', 'cc');
  for (const [day, name] of ['cc', 'a', 'bbb'].entries()) touch(folder, name, `2021-03-0${day + 1}T12:00`);
  expect(await chosen(folder, { order: 'newest', limit: 2 })).toEqual(['bbb', 'a']);
  expect(await chosen(folder, { order: 'oldest', limit: 2 })).toEqual(['cc', 'a']);
  expect(await chosen(folder, { order: 'largest', limit: 2 })).toEqual(['bbb', 'cc']);
  const { files } = await selectFiles(folder, { limit: 1 }, { ...toolsFor(folder), leaveOut: (f) => f.path === 'a' });
  expect([...files].map(({ path }) => path)).toEqual(['bbb']);
});

it('picks the same random files for the same seed', async () => {
  const folder = folderOf(...'abcdefghijklmnop');
  const pick = (seed: number) => chosen(folder, { order: 'random', seed, limit: 5 });
  expect(await pick(1)).toEqual(await pick(1));
  expect(await pick(1)).not.toEqual(await pick(2));
});

it('refuses more files than a job can take, counting only those that are chosen', async () => {
  const { filesPerJob } = LIMITS;
  onTestFinished(() => void Object.assign(LIMITS, { filesPerJob }));
  Object.assign(LIMITS, { filesPerJob: 2 });
  const folder = folderOf('a', 'b', 'c');
  await expect(chosen(folder, {})).rejects.toMatchObject({ problem: { code: 'too-large' } });
  expect(await chosen(folder, { exclude: ['b'] })).toEqual(['a', 'c']);
});
