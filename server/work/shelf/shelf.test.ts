import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diskShelf, shelfOf } from '../../testing/shelves.ts';
import { folderBytes } from '../folders.ts';
import { Buckets } from './columns.ts';
import { hashOf } from './text-index.ts';

const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constantFrom('\n', '\t', '\ud800', '\u2028'),
  fc.nat(70_000).map((length) => 'é'.repeat(length)),
);
/** Always on disk, moved there part-way, and never. */
const room = fc.constantFrom(0, 100_000, 2 ** 26);

test('a list holds what an array would, wherever it lies', () => {
  const action = fc.tuple(fc.constantFrom('push', 'many', 'set', 'edit', 'at'), fc.nat(), text);
  fc.assert(
    fc.property(room, fc.array(action, { maxLength: 30, size: 'max' }), (bytes, actions) => {
      const list = shelfOf(bytes)
        .list<{ text: string }>()
        .pushAll([{ text: '' }]);
      const model = [''];
      for (const [kind, number, value] of actions) {
        const place = number % model.length;
        const added = { push: [value], many: Array(300).fill(value.slice(0, 200)) }[kind] ?? [];
        list.pushAll(added.map((each) => ({ text: each })));
        model.push(...added);
        if (kind === 'set') list.set(place, { text: value });
        if (kind === 'edit') for (const item of list.editing([place])) item.text = value;
        if (kind === 'set' || kind === 'edit') model[place] = value;
        expect(list.at(place).text).toBe(model[place]);
      }
      expect([...list].map((item) => item.text)).toEqual(model);
    }),
    { numRuns: 40 },
  );
});

test('a change is kept when the loop breaks off or throws', () => {
  const list = diskShelf()
    .list<number[]>()
    .pushAll([[1], [2], [3]]);
  for (const item of list.editing()) {
    item.push(0);
    break;
  }
  expect(() => {
    for (const [, second] of list.editingBatches(2)) throw new Error(`${second.push(9)}`);
  }).toThrow('2');
  expect([...list]).toEqual([[1, 0], [2, 9], [3]]);
});

test('takes no more than its share of the budget, and leaves nothing when cleared', () => {
  const shelf = shelfOf(2 ** 20);
  const { budget, scratch } = shelf;
  const list = shelf.list<string>().pushAll(Array(1000).fill('x'.repeat(100)));
  expect(budget.bytes - budget.available).toBeGreaterThan(100_000);
  expect(folderBytes(scratch.folder)).toBe(0);
  list.pushAll(Array(10_000).fill('x'.repeat(100)));
  expect(budget.available).toBe(budget.bytes);
  expect(folderBytes(scratch.folder)).toBeGreaterThan(1_000_000);

  shelf.list<string>().push('held');
  shelf.clear();
  expect([budget.available, fs.readdirSync(scratch.folder)]).toEqual([budget.bytes, []]);
});

test('goes to disk when other work holds the budget', () => {
  const shelf = shelfOf(2 ** 26);
  shelf.budget.take(shelf.budget.bytes);
  shelf.list<string>().pushAll(Array(1000).fill('x'.repeat(100)));
  expect(folderBytes(shelf.scratch.folder)).toBeGreaterThan(0);
});

test('a list that is rewritten again and again does not fill the disk', () => {
  const shelf = diskShelf();
  const list = shelf.list<{ turns: number; padding: string }>();
  list.pushAll(Array(2000).fill({ turns: 0, padding: 'x'.repeat(100) }));
  const once = folderBytes(shelf.scratch.folder);
  for (let turn = 0; turn < 20; turn++) for (const item of list.editing()) item.turns++;
  expect([...list].filter(({ turns }) => turns === 20)).toHaveLength(2000);
  expect(folderBytes(shelf.scratch.folder)).toBeLessThan(once * 5);
});

test('texts are numbered as they come, and two with one hash stay apart', () => {
  const twins = ['costarring', 'liquid'];
  expect(hashOf(twins[0])).toBe(hashOf(twins[1]));
  fc.assert(
    fc.property(
      room,
      fc.array(fc.oneof(fc.constantFrom(...twins), fc.string({ maxLength: 2 })), { maxLength: 400, size: 'max' }),
      (bytes, texts) => {
        const numbering = shelfOf(bytes).numbering();
        const distinct = [...new Set(texts)];
        expect(texts.map((each) => numbering.numberOf(each))).toEqual(texts.map((each) => distinct.indexOf(each)));
        expect(twins.map((each) => numbering.has(each))).toEqual(twins.map((each) => texts.includes(each)));
      },
    ),
    { numRuns: 40 },
  );
});

test('buckets keep the order in which they were filled', () => {
  const buckets = new Buckets();
  for (const number of [5, 0, 8, 3, 2]) buckets.add(number % 2, number);
  expect([0, 1, 7].map((bucket) => buckets.numbersIn(bucket))).toEqual([[0, 8, 2], [5, 3], []]);
});
