import fs from 'node:fs';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test, vi } from 'vitest';
import { planned } from '../testing/plans.ts';
import { AS_WRITTEN, numbered, tables, textOf } from '../testing/tables.ts';

// Columns are given by number, modulo the width that the steps above leave.
const place = fc.nat(5);
const anyStep = fc.oneof(
  fc.record({ op: fc.constant('pick'), places: fc.array(fc.option(place), { minLength: 1, maxLength: 4 }) }),
  fc.record({ op: fc.constantFrom('label', 'dedupe', 'sort', 'filter'), place }),
  fc.record({ op: fc.constant('replace'), place, with: fc.constantFrom('', 'b', '"é,\n') }),
  fc.record({ op: fc.constant('truncate'), rows: fc.nat(30) }),
);

/** The recipe's step, and the same on arrays in memory. A row is its cells and its number in the source. */
function modelled({ op, places, place, rows: most, with: text }, width) {
  const at = place % width;
  const column = at + 1;
  const withCells = (make) => (rows) => rows.map((row) => ({ ...row, cells: make(row.cells) }));
  switch (op) {
    case 'pick':
      return [
        { op, columns: places.map((each) => (each === null ? { name: 'new', value: 'x,' } : (each % width) + 1)) },
        withCells((cells) => places.map((each) => (each === null ? 'x,' : cells[each % width]))),
      ];
    case 'label':
      return [{ op, column, name: 'a "b"' }, (rows) => rows];
    case 'replace':
      return [
        { op, column, find: 'a', with: text, matchCase: true },
        withCells((cells) => cells.with(at, cells[at].replaceAll('a', text))),
      ];
    case 'filter':
      return [
        { op, column, action: 'remove', test: { regex: 'b' } },
        (rows) => rows.filter(({ cells }) => !cells[at].includes('b')),
      ];
    case 'dedupe':
      return [
        { op, columns: [column], match: 'exact', blanks: 'match' },
        (rows) => rows.filter((row) => rows.find(({ cells }) => cells[at] === row.cells[at]) === row),
      ];
    case 'truncate':
      return [{ op, rows: most }, (rows) => rows.slice(0, most)];
    case 'sort':
      return [{ op, by: [{ column }] }, (rows) => rows];
  }
}

const sorted = (rows) => rows.map((cells) => JSON.stringify(cells)).sort();

test('for any chain of steps, the diff’s cells are the result’s, and both are what the steps ask for', async () => {
  await fc.assert(
    fc.asyncProperty(tables(['\n']), fc.array(anyStep, { minLength: 1, maxLength: 6 }), async (table, wishes) => {
      let [rows, width] = [table.rows.map(({ cells }, at) => ({ cells, row: at + 1 })), 3];
      // The model does not know the order of a sort, so no step after one may depend on it.
      const sortAt = wishes.findIndex(({ op }) => op === 'sort');
      const chain = wishes.filter(({ op }, at) => sortAt < 0 || at < sortAt || !['dedupe', 'truncate'].includes(op));
      const steps = chain.map((wish) => {
        const [step, run] = modelled(wish, width);
        [rows, width] = [run(rows), wish.places?.length ?? width];
        return step;
      });
      const job = await planned({ 'a.csv': textOf(table) }, { read: AS_WRITTEN, steps });
      expect(job.diff('a.csv', 'kept').map(({ cells, row }) => ({ cells, row }))).toEqual(rows);

      const text = Buffer.from((await job.apply())['a.csv'], 'latin1').toString();
      const marked = text.replaceAll(/^""$/gm, (empty) => (width === 1 ? '"\0"' : empty));
      const parsed = Papa.parse(marked, { delimiter: ',', newline: '\n', skipEmptyLines: true }).data.slice(1);
      const result = parsed.map((cells) => cells.map((cell) => cell.replace(/^\0$/, '').replaceAll('\0', '')));
      const expected = rows.map(({ cells }) => cells);
      expect(sortAt < 0 ? result : sorted(result)).toEqual(sortAt < 0 ? expected : sorted(expected));
    }),
    { numRuns: 150 },
  );
});

test('the diff finds edited rows anywhere in a long file that is also thinned and sorted', async () => {
  const edit = [
    { op: 'filter', action: 'remove', column: 'id', test: { regex: '3$' } },
    { op: 'replace', find: 'item', with: 'thing', column: 'name' },
    { op: 'pick', columns: ['name'] },
  ];
  for (const steps of [edit, [{ op: 'sort', by: [{ column: 'id', descending: true }] }, ...edit]]) {
    const kept = (await planned({ 'a.csv': numbered(40_000) }, { steps })).diff('a.csv', 'kept');
    expect(kept).toHaveLength(36_000);
    expect(kept.filter(({ row, cells }) => cells.join() !== `thing ${row}`)).toEqual([]);
  }
});

test('neighbouring maps and sieves write the file once', async () => {
  const opened = vi.spyOn(fs, 'openSync');
  const replaces = ['i', 't', 'e', 'm'].map((find) => ({ op: 'replace', find, with: '', column: 'name' }));
  const filter = { op: 'filter', action: 'remove', column: 'id', test: { regex: '2' } };
  const job = await planned({ 'a.csv': numbered(3) }, { steps: [...replaces, filter, { op: 'drop', columns: [1] }] });
  const drafts = opened.mock.calls.filter(([location, flags]) => /rows$/.test(location) && flags !== 'r');
  opened.mockRestore();
  expect(drafts).toHaveLength(1);
  expect(await job.apply()).toEqual({ 'a.csv': 'name\n 1\n 3\n' });
});
