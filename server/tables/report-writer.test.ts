import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { writeReportFile } from './report-writer.ts';

const cells = fc.array(fc.constantFrom('a', 'é', '"', ',', '\n', ' ', '=', '-1', '\t'), { maxLength: 4 });

test('a cell reads back the same, but for a mark before what a spreadsheet would run', async () => {
  const location = path.join(tempFolder(), 'report.csv');
  await fc.assert(
    fc.asyncProperty(cells, async (parts) => {
      const cell = parts.join('');
      await writeReportFile(location, ['a', 'b'], (add) => add([cell, 7]));
      const [, [read, number]] = Papa.parse(fs.readFileSync(location, 'utf8'), {
        delimiter: ',',
        newline: '\r\n',
      }).data;
      expect([read.replace(/^'/, ''), number]).toEqual([cell, '7']);
      expect(read).not.toMatch(/^\s*=/);
    }),
    { numRuns: 60 },
  );
});
