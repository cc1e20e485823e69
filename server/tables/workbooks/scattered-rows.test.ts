import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempFolder } from '../../testing/folders.ts';
import { inRowOrder } from './scattered-rows.ts';

const cellOf = (column, value) => ({ column, type: 'text', value, style: 0 });

test('gives each row once and in order, with the last of each cell, and leaves no file', async () => {
  const value = fc.oneof(fc.string({ unit: 'binary' }), fc.constant('\n"語'.repeat(20_000)));
  const piece = fc.tuple(fc.integer({ min: 1, max: 6 }), fc.nat(3), value);
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 30, size: 'max' }), async (pieces) => {
      const folder = tempFolder();
      const rows = pieces.map(([sheetRow, column, text]) => ({ sheetRow, cells: [cellOf(column, text)] }));
      const got = [];
      for await (const run of inRowOrder([{ rows, share: 1 }], path.join(folder, 'spare'), 'a.xls'))
        got.push(...run.rows);
      const wanted = [1, 2, 3, 4, 5, 6].map((sheetRow) => ({
        sheetRow,
        cells: [0, 1, 2, 3].flatMap((column) => {
          const last = pieces.findLast((each) => each[0] === sheetRow && each[1] === column);
          return last ? cellOf(column, last[2]) : [];
        }),
      }));
      expect(got).toEqual(wanted.filter(({ cells }) => cells.length > 0));
      expect(fs.readdirSync(folder)).toEqual([]);
    }),
    { numRuns: 30 },
  );
});
