import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { tempFolder } from '../../testing/folders.ts';
import { hasMarks, markOf, unparked, unparkedEntries, unparkedJson } from './marks.ts';
import { readParkedJson } from './read-json.ts';
import { rowParker } from './row-parker.ts';
import { RunFinder } from './run-finder.ts';

const parts = ['a', 'é', '😀', '\ud83d', '"', '\\', '\\"', ',', '[', ']', '{', '"values":[', '\n', '  '];
const texts = fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 8 }).map((all) => all.join(''));
const repeated = (some, count) => Array.from({ length: count }, (_, at) => some[at % some.length]);
const lists = fc.tuple(fc.array(texts, { minLength: 1 }), fc.constantFrom(0, 3, 2000, 30_000));
const joined = (json) => Buffer.concat([...unparkedJson(json)].map((piece) => Buffer.from(piece))).toString();
const fileOf = (content) => path.join(tempFolder({ 'a.json': content }), 'a.json');

test('parked lists read back as they were, and the JSON around them comes out whole, on one line', async () => {
  let marked = 0;
  await fc.assert(
    fc.asyncProperty(lists, lists, lists, fc.constantFrom(0, 2), async (a, b, c, indent) => {
      const [values, paths, other] = [a, b, c].map(([some, count]) => repeated(some, count));
      const recipe = { select: { paths, contains: other }, steps: [{ find: other.join(), list: { values } }] };
      const parked = JSON.parse(await readParkedJson(fileOf(JSON.stringify(recipe, null, indent))));
      expect(JSON.stringify([...unparked(parked.steps[0].list.values)]) === JSON.stringify(values)).toBe(true);
      expect(JSON.stringify([...unparked(parked.select.paths)]) === JSON.stringify(paths)).toBe(true);
      expect(hasMarks(JSON.stringify(parked.select.contains))).toBe(false);
      const json = joined(JSON.stringify(parked));
      expect([JSON.stringify(JSON.parse(json)) === JSON.stringify(recipe), json.includes('\n')]).toEqual([true, false]);
      if (values.length === 30_000) expect(parked.steps[0].list.values.length).toBeLessThan(2100);
      if (hasMarks(JSON.stringify(parked))) marked++;
    }),
    { numRuns: 30 },
  );
  expect(marked).toBeGreaterThan(10);
});

test('runs are found at the same places however the text is cut', () => {
  const json = Buffer.from(JSON.stringify({ values: repeated(parts, 40_000) }));
  const whole = new RunFinder().runsIn(json);
  expect(whole.length).toBeGreaterThan(2);
  for (const size of [1, 2, 7]) {
    const finder = new RunFinder();
    const runs = [];
    for (let at = 0; at < json.length; at += size) runs.push(...finder.runsIn(json.subarray(at, at + size)));
    expect(runs).toEqual(whole);
  }
});

test.each([
  ['a number', 'values', '7'],
  ['a missing comma', 'values', '"a" "b"'],
  ['an empty path', 'paths', '""'],
])('a list with %s keeps the fault as it is written, and little else', async (_, field, fault) => {
  const many = '"entry",'.repeat(20_000);
  const json = `{"${field}":[${many}${fault},${many}"last"]}`;
  const parked = await readParkedJson(fileOf(json));
  expect([parked.includes(`"entry",${fault},"entry"`), parked.length < json.length / 4]).toEqual([true, true]);
  expect(joined(parked) === json).toBe(true);
});

test('long objects read back as they were, and come out whole', async () => {
  await fc.assert(
    fc.asyncProperty(lists, fc.constantFrom(0, 2), async ([some, count], indent) => {
      const keys = repeated(some, count / 3).map((text, at) => `${text} ${at}`);
      const names = Object.fromEntries(keys.map((key) => [key, key.slice(0, 3)]));
      const readByFile = Object.fromEntries(keys.map((key) => [key, { sheet: key }]));
      const recipe = { readByFile, steps: [{ names }] };
      const parked = JSON.parse(await readParkedJson(fileOf(JSON.stringify(recipe, null, indent))));
      const read = [parked.readByFile, parked.steps[0].names].map((each) => Object.fromEntries(unparkedEntries(each)));
      expect(JSON.stringify(read) === JSON.stringify([readByFile, names])).toBe(true);
      expect(JSON.stringify(parked).length).toBeLessThan(20_000);
      const json = joined(JSON.stringify(parked, null, indent));
      expect(JSON.stringify(JSON.parse(json)) === JSON.stringify(recipe)).toBe(true);
    }),
    { numRuns: 20 },
  );
});

test('another long array is cut short only where its start is refused', async () => {
  const schema = z.strictObject({ include: z.array(z.string()) });
  const kept = async (value) =>
    Object.values(JSON.parse(await readParkedJson(fileOf(JSON.stringify(value)), schema)))[0].length;
  const globs = repeated(['*.csv'], 100_000);
  expect(await kept({ include: globs })).toBe(100_000);
  expect(await kept({ include: globs.with(90_000, 7) })).toBe(100_000);
  expect(await kept({ includes: globs })).toBeLessThan(10_000);
  expect(await kept({ include: globs.map((glob) => ({ glob })) })).toBeLessThan(10_000);
});

test('a text that only looks like a mark stays a text', () => {
  const forged = markOf({ location: fileOf('"secret"'), start: 0, end: 8 }).replace(/^./, 'x');
  expect([...unparked([forged])]).toEqual([forged]);
  expect(joined(JSON.stringify([forged]))).toBe(JSON.stringify([forged]));
});

test('a list whose file was replaced is refused', async () => {
  const location = fileOf(JSON.stringify({ values: repeated(['old'], 9000) }));
  const { values } = JSON.parse(await readParkedJson(location));
  fs.writeFileSync(location, JSON.stringify({ values: repeated(['new'], 9001) }));
  expect(() => [...unparked(values)]).toThrow('changed while it was being read');
});

test('an answer holds its first rows, and the rest come from disk', () => {
  const rows = Array.from({ length: 12 }, (_, row) =>
    row === 9 ? [] : [`${row}`, parts.join('').repeat(row === 10 ? 9 : 3000), ''],
  );
  const given = rows.with(11, Buffer.from(JSON.stringify(rows[11])));
  const held = given.map(rowParker(path.join(tempFolder(), 'rows')));
  expect(held[0]).toBe(rows[0]);
  expect(JSON.stringify(held.slice(8)).length).toBeLessThan(1000);
  expect(joined(JSON.stringify(held)) === JSON.stringify(rows)).toBe(true);
});
