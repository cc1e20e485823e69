import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tempFolder } from '../../testing/folders.ts';
import { readSheet, rowsXml, savedXlsx, xlsxParts, zipOf } from '../../testing/workbooks.ts';
import { cacheIn } from '../../work/cache.ts';
import { Archive } from './archive.ts';

test('unpacks a sheet once, and again when its file changes or the cache has lost it', async () => {
  const cache = tempFolder();
  cacheIn(cache);
  const opened = vi.spyOn(Archive, 'open');
  onTestFinished(() => opened.mockRestore());
  const bookOf = (text) => ({ sheets: [{ rows: rowsXml([[text, 1]]) }, { rows: rowsXml([['other', 2]]) }] });
  const file = await savedXlsx(bookOf('old'));

  const first = await readSheet(file);
  expect(await readSheet(file)).toEqual(first);
  expect(opened).toHaveBeenCalledTimes(1);
  expect((await readSheet({ ...file, sheet: 2 })).csv).toBe('other,2\n');

  fs.writeFileSync(file.location, await zipOf(xlsxParts(bookOf('new'))));
  expect((await readSheet(file)).csv).toBe('new,1\n');
  for (const name of fs.readdirSync(cache)) if (name.endsWith('.file')) fs.rmSync(`${cache}/${name}`);
  expect((await readSheet(file)).csv).toBe('new,1\n');
  expect(opened).toHaveBeenCalledTimes(4);
});
