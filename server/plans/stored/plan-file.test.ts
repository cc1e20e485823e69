import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { snapshot, tempFolder } from '../../testing/folders.ts';
import { planned } from '../../testing/plans.ts';
import { diffPage, filesPage, openPlan } from '../index.ts';

test('a plan of format 1 opens whole, and is left as it is', async () => {
  const blocked = {
    path: 'b',
    status: 'blocked',
    bytes: 1,
    warnings: [],
    problem: { code: 'name-clash', message: 'In use.' },
  };
  const files = {
    items: ['a', blocked, 'c'],
    statuses: ['changed', 'removed'],
    newPaths: ['new a', null],
    stamps: 's',
  };
  const stored = {
    'plan.json': JSON.stringify({ format: 1, files }),
    s: Buffer.from(Float64Array.of(1, 2.5, 3, 4, 5, 6, 7, 8).buffer),
  };
  const folder = tempFolder(stored);
  const before = snapshot(folder);
  const plan = openPlan(folder);
  expect([...plan.files]).toEqual([
    {
      path: 'a',
      status: 'changed',
      newPath: 'new a',
      bytes: 1,
      stamp: { size: 1, mtimeMs: 2.5, ctimeMs: 3, ino: 4 },
      warnings: [],
    },
    blocked,
    { path: 'c', status: 'removed', bytes: 5, stamp: { size: 5, mtimeMs: 6, ctimeMs: 7, ino: 8 }, warnings: [] },
  ]);
  expect(filesPage(plan, { offset: 0, limit: 9, show: 'problems', order: 'plan' }).items).toEqual([blocked]);
  expect(snapshot(folder)).toEqual(before);
  expect(() => openPlan(tempFolder({ ...stored, s: '' }))).toThrow('gone or damaged');
});

test('a plan of format 2 still finds any row through its index', () => {
  // Written by a release of that format, for this file, and never to be regenerated.
  const plan = openPlan(fileURLToPath(new URL('fixtures/format-2', import.meta.url)));
  const lines = Array.from({ length: 1000 }, (_, at) => `${at + 1},${'x'.repeat(300)}\n${at % 100 === 99 ? '\n' : ''}`);
  const source = path.join(tempFolder({ 'a.csv': `id,name\n${lines.join('')}` }), 'a.csv');
  fs.utimesSync(source, 1.7e9, 1.7e9);
  const page = (query) =>
    diffPage(plan, { path: 'a.csv', show: 'all', offset: 0, limit: 3, ...query }, () => source).items.map(
      ({ sheetRow, change, cells }) => `${sheetRow} ${change} ${cells[0]} ${cells[1].length}`,
    );
  expect(page({ offset: 511 })).toEqual(['518 kept 512 300', '519 kept 513 300', '520 kept 514 300']);
  expect(page({ at: 909, brief: true })).toEqual(['909 kept 900 201', '911 removed 901 201', '912 removed 902 201']);
});

test('a plan tells apart paths with one hash, and says when its files are damaged', async () => {
  const { plan } = await planned({ costarring: 'one', liquid: 'three' }, { steps: [] });
  expect(['liquid', 'costarring', 'other'].map((name) => plan.files.withPath(name)?.bytes)).toEqual([5, 3, undefined]);

  const saved = Object.fromEntries(
    fs.readdirSync(plan.folder).map((name) => [name, fs.readFileSync(path.join(plan.folder, name))]),
  );
  const name = JSON.parse(saved['plan.json']).files.name;
  const read = (lines: Buffer) => () => [...openPlan(tempFolder({ ...saved, [name]: lines })).files];
  expect(read(saved[name])()).toHaveLength(2);
  expect(read(saved[name].subarray(0, -1))).toThrow('gone or damaged');
  expect(read(Buffer.from(saved[name]).fill(0, 0, 9))).toThrow('gone or damaged');
});
