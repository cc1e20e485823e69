import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import type { StepInput } from '../../shared/recipe/recipe.ts';
import { tempFolder } from '../testing/folders.ts';
import { photoTaken, placeIn } from '../testing/placing.ts';
import { selfNamed } from '../testing/sources.ts';

const CLASH = 'blocked name-clash';
const folderOf = (...names: string[]) => tempFolder(selfNamed(names));
const byHand = (names: Record<string, string>, more = {}): StepInput => ({ op: 'rename', rules: [], names, ...more });
const template = (text: string, more = {}): StepInput => ({
  op: 'rename',
  rules: [{ rule: 'template', text }],
  ...more,
});

describe('clashes', () => {
  it('allows chains, swaps and changes of case', async () => {
    const names = { a: 'b', b: 'c', x: 'y', y: 'x', q: 'Q' };
    expect(await placeIn(folderOf(...Object.keys(names)), [byHand(names)])).toEqual(names);
  });

  it('blocks a whole chain whose last file must stay', async () => {
    const placed = await placeIn(folderOf('a', 'b', 'c', 'd'), [byHand({ a: 'b', b: 'C', c: 'aux', d: 'e' })]);
    expect(placed).toEqual({ a: CLASH, b: CLASH, c: 'blocked invalid-name', d: 'e' });
  });

  it('lets two files that want one name keep theirs from a third', async () => {
    const placed = await placeIn(folderOf('a', 'b', 'c'), [byHand({ a: 'é', b: 'E\u0301', c: 'a' })]);
    expect(placed).toEqual({ a: CLASH, b: CLASH, c: CLASH });
  });

  it('counts folders and hidden files as holding their names', async () => {
    const folder = folderOf('a', 'b', 'Sub/.keep', 'Thumbs.db');
    expect(await placeIn(folder, [byHand({ a: 'sub', b: 'thumbs.db' })])).toEqual({ a: CLASH, b: CLASH });
  });

  it('never numbers onto a name that another file has or asked for', async () => {
    const step = byHand({ a: 'x', b: 'x', c: 'x (3)' }, { onClash: 'number' });
    const placed = await placeIn(folderOf('a', 'b', 'c', 'X (2)'), [step]);
    expect(placed).toEqual({ a: 'x', b: 'x (4)', c: 'x (3)', 'X (2)': 'stays' });
  });

  it('changes nothing when numbering runs a second time', async () => {
    const placed = await placeIn(folderOf('day.jpg', 'day (2).jpg'), [template('day', { onClash: 'number' })]);
    expect(placed).toEqual({ 'day.jpg': 'stays', 'day (2).jpg': 'stays' });
  });

  it('checks again when a number makes a name too long', async () => {
    const long = 'x'.repeat(254);
    const step = byHand({ a: long, b: long, c: 'b' }, { onClash: 'number' });
    const placed = await placeIn(folderOf('a', 'b', 'c'), [step]);
    expect(placed).toEqual({ a: `${long} !long-path`, b: 'blocked invalid-name', c: 'b (2)' });
  });

  it('keeps a numbered name as short as was asked', async () => {
    const step: StepInput = { op: 'rename', rules: [{ rule: 'shorten', max: 10 }], onClash: 'number' };
    const placed = await placeIn(folderOf('abcdefg1.txt', 'abcdefg2.txt'), [step]);
    expect(Object.values(placed)).toEqual(['abcdef.txt', 'ab (2).txt']);
  });
});

describe('choices for single files', () => {
  it('gives no number to a skipped file, and keeps the number of one named by hand', async () => {
    const step = template('{n}', { skip: ['a'], names: { b: '.b.txt' } });
    expect(await placeIn(folderOf('a', 'b', 'c'), [step])).toEqual({ a: 'stays', b: '.b.txt !invalid-name', c: '2' });
  });

  it('gives a photo’s sidecars its date and its number', async () => {
    const photo = photoTaken('2015:07:04 17:49:44');
    const folder = tempFolder({ 'a.aae': '', 'a.jpg': photo, 'a.jpg.xmp': '', 'b.jpg': photo, 'b.xmp': '' });
    const placed = await placeIn(folder, [template('{taken:yyyy}', { keepTogether: true, onClash: 'number' })]);
    expect(Object.values(placed)).toEqual(['2015.aae', '2015.jpg', '2015.jpg.xmp', '2015 (2).jpg', '2015 (2).xmp']);
  });

  it('skips, names by hand and blocks files that share a stem as one', async () => {
    const folder = folderOf('a.jpg', 'a.xmp', 'b.jpg', 'b.xmp', 'c.jpg', 'c.xmp', '2.xmp');
    const step = template('{n}', { keepTogether: true, skip: ['a.xmp'], names: { 'b.xmp': 'x.xmp' } });
    const placed = await placeIn(folder, [step], { exclude: ['2.*'] });
    expect(Object.values(placed)).toEqual(['stays', 'stays', 'x.jpg', 'x.xmp', CLASH, CLASH]);
  });
});

describe('moving and copying', () => {
  it('sorts into folders, and skips a file that has no value for the folder’s name', async () => {
    const placed = await placeIn(folderOf('x/a 2021-04-23.txt', 'b.txt'), [{ op: 'move', to: '{date:yyyy/MM}' }]);
    expect(placed).toEqual({ 'x/a 2021-04-23.txt': '2021/04/a 2021-04-23.txt', 'b.txt': 'skipped no-match' });
  });

  it('leaves a file that is already there, and lets it hold its name', async () => {
    const placed = await placeIn(folderOf('a', 'b', 'x/a'), [{ op: 'move', to: 'x/' }]);
    expect(placed).toEqual({ a: CLASH, b: 'x/b', 'x/a': 'stays' });
  });

  it('takes a folder in other capitals for the same folder', async () => {
    const placed = await placeIn(folderOf('a.PDF', 'b.pdf', 'sorted/.keep'), [{ op: 'move', to: 'Sorted/{ext}' }]);
    expect(placed).toEqual({ 'a.PDF': 'sorted/PDF/a.PDF', 'b.pdf': 'sorted/PDF/b.pdf' });
  });

  it.each([
    ['b/new', CLASH],
    ['new/aux', 'blocked invalid-name'],
    ['..', 'blocked forbidden-path'],
    ['data/new', 'blocked forbidden-path'],
    ['DATA', 'blocked forbidden-path'],
    ['link/new', 'blocked forbidden-path'],
  ])('refuses the folder %s', async (to, expected) => {
    const folder = folderOf('a', 'b', 'data/job.json');
    fs.symlinkSync(tempFolder(), path.join(folder, 'link'), 'junction');
    expect(await placeIn(folder, [{ op: 'move', to }], { paths: ['a'] })).toEqual({ a: expected });
  });

  it('checks only where a file ends up', async () => {
    const placed = await placeIn(folderOf('a', 'b'), [template('b'), { op: 'move', to: 'x' }], { paths: ['a'] });
    expect(placed).toEqual({ a: 'x/b' });
  });

  it('renames the copies and leaves the originals', async () => {
    const copy = (to: string): StepInput => ({ op: 'copy', to });
    expect(await placeIn(folderOf('a'), [template('b'), copy('x')])).toEqual({ a: '+x/b' });
    expect(await placeIn(folderOf('a'), [copy('x'), template('b'), copy('y')])).toEqual({ a: '+x/b +y/b' });
    await expect(placeIn(folderOf('a'), [copy('x'), { op: 'trash' }])).rejects.toThrow('originals');
  });

  it('never copies onto the original or onto another copy', async () => {
    const copy: StepInput = { op: 'copy', to: '.', onClash: 'number' };
    expect(await placeIn(folderOf('a'), [{ op: 'copy', to: '.' }])).toEqual({ a: CLASH });
    expect(await placeIn(folderOf('a'), [copy])).toEqual({ a: '+a (2)' });
    expect(await placeIn(folderOf('a'), [copy, copy])).toEqual({ a: CLASH });
  });
});
