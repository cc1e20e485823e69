import path from 'node:path';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { LIMITS } from '../../shared/limits.ts';
import { tempFolder, writeFiles } from '../testing/folders.ts';
import { AS_WRITTEN, tables, textOf } from '../testing/tables.ts';
import { detectLayout } from './detect/layout.ts';
import { scanFile } from './scan-file.ts';

function opened(folder, content, read = AS_WRITTEN) {
  writeFiles(folder, { 'a.csv': content });
  const location = path.join(folder, 'a.csv');
  return { name: 'a.csv', location, layout: detectLayout(location, 'a.csv', read) };
}

function rowsOf(file, chunkBytes) {
  const rows = [];
  for (const batch of scanFile(file, { chunkBytes }))
    for (let row = 0; row < batch.count; row++) rows.push(batch.cells(row));
  return rows;
}

test.each(['\n', '\r\n', '\r'])('agrees with PapaParse at every chunk size, with the line end %j', (lineEnd) => {
  const folder = tempFolder();
  fc.assert(
    fc.property(
      tables([lineEnd], 8),
      fc.boolean(),
      fc.constantFrom('utf-8', 'utf-16le'),
      (table, endsBare, encoding) => {
        const text = endsBare ? textOf(table).replace(/[\r\n]+$/, '') : textOf(table);
        const bytes = Buffer.from(text, encoding);
        const wanted = Papa.parse(text, { delimiter: ',', newline: lineEnd, skipEmptyLines: true }).data.slice(1);
        const file = opened(folder, bytes, { ...AS_WRITTEN, encoding });
        for (let chunkBytes = 1; chunkBytes <= bytes.length + 1; chunkBytes++)
          expect(rowsOf(file, chunkBytes)).toEqual(wanted);
      },
    ),
    { numRuns: 12 },
  );
});

test('numbers lines as an editor does, and rows as Excel does', () => {
  const [batch] = scanFile(opened(tempFolder(), 'k,v\r\n1,"a\r\nb"\r\n\r\n2,c\r3,d'));
  expect([...batch.lines.subarray(0, 3)]).toEqual([2, 5, 6]);
  expect([...batch.sheetRows.subarray(0, 3)]).toEqual([2, 4, 5]);
});

test('names the line on which an unclosed quote opens', () => {
  const file = opened(tempFolder(), 'k,v\n1,"a\nb"\n2,"oops\n3,c\n');
  expect(() => rowsOf(file)).toThrow(
    expect.objectContaining({ problem: expect.objectContaining({ code: 'unclosed-quote', line: 4 }) }),
  );
});

test('refuses a row past the limit on cells, and one past the limit on bytes', () => {
  const folder = tempFolder();
  expect(() => rowsOf(opened(folder, `k,v\n1,2\n${','.repeat(LIMITS.columns)}\n`))).toThrow(
    'Line 3 of a.csv has more than 100,000 cells',
  );
  expect(() => rowsOf(opened(folder, `k,v\n1,${'x'.repeat(LIMITS.rowBytes + 9)}\n`))).toThrow(
    'Line 2 of a.csv has more than 64 MB',
  );
});

test('the short rows after a long one come in batches of the usual size', () => {
  const file = opened(tempFolder(), `a,b\n1,${'x'.repeat(2 ** 21)}\n${'2,y\n'.repeat(400_000)}`);
  const counts = Array.from(scanFile(file), (batch) => batch.count);
  expect(counts.reduce((sum, count) => sum + count)).toBe(400_001);
  expect(Math.max(...counts)).toBeLessThan(140_000);
});
