import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { planned } from '../testing/plans.ts';
import { kindOf } from './entries.ts';
import { exportedValue } from './known-folders.ts';
import { openingOf } from './opening.ts';

test('what is inside a Mac package keeps its name, and the preview says so', async () => {
  const files = { 'a.jpg': '', 'trip/b.jpg': '', 'Photos.photoslibrary/c.jpg': '', 'trip/Plan.pages/Index.zip': '' };
  const rename = { op: 'rename', rules: [{ rule: 'add', text: 'x', at: 'start' }] };
  const { plan } = await planned(files, { select: { subfolders: true }, steps: [rename] });
  expect([...plan.files].map((file) => file.path)).toEqual(['a.jpg', 'trip/b.jpg']);
  expect(plan.summary.notes[0].message).toMatch(/^Photos.photoslibrary, trip\/Plan.pages were left out/);
});

test('a OneDrive file or folder, which Windows lists as a link, is taken for what it is', () => {
  const place = path.join(tempFolder({ 'a.csv': '', 'in/b.csv': '' }), path.sep);
  fs.symlinkSync(`${place}in`, `${place}link`, 'junction');
  const listedAsLink = (name) => kindOf({ name, isFile: () => false, isDirectory: () => false }, place);
  expect(['a.csv', 'in', 'link'].map(listedAsLink)).toEqual(['file', 'folder', 'link']);
});

test('reads where Documents has been moved from an export of the registry', () => {
  const bytes = Buffer.from('%HOME%\\OneDrive - Zoë\\Dokumente\0', 'utf16le').toString('hex').match(/../g);
  const exported = `"Desktop"="\\\\\\\\nas\\\\me"\r\n"Personal"=hex(2):${bytes.slice(0, 9)},\\\r\n  ${bytes.slice(9)}\r\n`;
  expect(['Desktop', 'Personal', 'Music'].map((name) => exportedValue(exported, name, { HOME: 'C:\\Me' }))).toEqual([
    '\\\\nas\\me',
    'C:\\Me\\OneDrive - Zoë\\Dokumente',
    undefined,
  ]);
});

test('sent files and folders are ticked in the folder that holds them all', () => {
  const folder = tempFolder({ 'a.csv': '', 'b.csv': '', 'in/c.csv': '', 'in/deep/d.csv': '' });
  const open = (...names) =>
    openingOf(
      { roots: [folder], dataFolder: path.join(folder, 'data') },
      names.map((name) => path.join(folder, name)),
    );
  expect(open('in')).toEqual({ source: { folder: path.join(folder, 'in') } });
  expect(open('in', 'a.csv')).toEqual({ source: { folder }, paths: ['in/c.csv', 'in/deep/d.csv', 'a.csv'] });
  expect(() => open('..')).toThrow('outside the folders');
});
