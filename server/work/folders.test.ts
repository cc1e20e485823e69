import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { snapshot, tempFolder } from '../testing/folders.ts';
import { removeFolder } from './folders.ts';

test('removes a folder of many files, and never what a link in it or in its place leads to', async () => {
  const outside = tempFolder({ 'kept.txt': 'mine' });
  const many = Object.fromEntries(Array.from({ length: 1100 }, (_, number) => [`job/plan/${number}`, '']));
  const data = tempFolder(many);
  for (const link of ['job/link', 'link']) fs.symlinkSync(outside, path.join(data, link), 'junction');
  for (const name of ['job', 'link', 'missing']) await removeFolder(path.join(data, name));
  expect(fs.readdirSync(data)).toEqual([]);
  expect(snapshot(outside)).toEqual({ 'kept.txt': 'mine' });
});
