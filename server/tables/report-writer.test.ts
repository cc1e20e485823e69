import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { writeReportFile } from './report-writer.ts';

const cells = fc.array(fc.constantFrom('a', 'é', '"', ',', '\n', ' ', '=', '-1', '\t'), { maxLength: 4 });

test('a cell reads back the same, and as text, however long it and its row are', async () => {
  const location = path.join(tempFolder(), 'report.csv');
  const filler = 'x "y" '.repeat(50_000);
  await fc.assert(
    fc.asyncProperty(cells, async (parts) => {
      const cell = parts.join('');
      await writeReportFile(location, ['a', 'b'], (add) => {
        for (const row of [
          [cell, `${cell}x`],
          [cell, cell + filler],
          [() => parts, () => [cell, filler]],
        ])
          add(row);
      });
      const [, short, ...long] = Papa.parse(fs.readFileSync(location, 'utf8'), {
        delimiter: ',',
        newline: '\r\n',
      }).data;
      for (const row of long.slice(0, 2)) expect([row[0], row[1].replace(filler, 'x')]).toEqual(short);
    }),
    { numRuns: 60 },
  );
});
