import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { ProblemError } from '../../../shared/problems.ts';
import type { Read } from '../../../shared/recipe/read.ts';
import { asBytes, tempFolder } from '../../testing/folders.ts';
import '../../testing/seed.ts';
import { codecFor } from '../encodings.ts';
import type { Layout } from '../layout.ts';
import { scanFile } from '../scan-file.ts';
import { detectLayout } from './layout.ts';

const RUNS = Number(process.env.FUZZ_RUNS ?? 300);
const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'shift_jis', 'gb18030', 'big5'];
const TOKENS = [
  ...',,;\t|""\'\\ #:§\n\n\r\0é上ポ功😀',
  '\r\n',
  'sep=;\n',
  'id',
  'a@x.org',
  '12',
  '2020',
  '1,5',
  '\ufeff',
];

const encoded = (text: string, encoding: string) =>
  Buffer.concat([...text].map((character) => codecFor(encoding).encode(character) ?? Buffer.alloc(0)));

const soup = fc.array(fc.constantFrom(...TOKENS), { maxLength: 120, size: 'max' }).map((tokens) => tokens.join(''));
const anyContent = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.tuple(soup, fc.constantFrom(...ENCODINGS)).map(([text, encoding]) => encoded(text, encoding)),
  },
  {
    weight: 1,
    arbitrary: fc.tuple(soup, fc.uint8Array()).map(([text, tail]) => Buffer.concat([Buffer.from(text), tail])),
  },
);
const anyRead = fc.record(
  {
    format: fc.constantFrom('table' as const, 'lines' as const),
    encoding: fc.constantFrom(...ENCODINGS),
    delimiter: fc.constantFrom(...',; "§', ''),
    quote: fc.constantFrom('"', "'", ',', ''),
    escape: fc.constant('backslash' as const),
    skipSpaces: fc.boolean(),
    header: fc.boolean(),
    skipRows: fc.nat(4),
  },
  { requiredKeys: [] },
);

function layoutUnlessBinary(location: string, read: Read) {
  try {
    return detectLayout(location, path.basename(location), read);
  } catch (error) {
    if (error instanceof ProblemError && error.problem.code === 'not-text') return undefined;
    throw error;
  }
}

function scanned(location: string, layout: Layout, chunkBytes?: number) {
  const rows: { cells: string[]; line: number; sheetRow: number }[] = [];
  let covered = '';
  let inRows = '';
  for (const batch of scanFile({ name: 'a.csv', location, layout }, { tolerant: true, chunkBytes })) {
    covered += asBytes(batch.bytes.subarray(0, batch.byteLength));
    for (let row = 0; row < batch.count; row++) {
      rows.push({ cells: batch.cells(row), line: batch.lines[row], sheetRow: batch.sheetRows[row] });
      inRows += asBytes(batch.rowBytes(row));
    }
  }
  return { rows, covered, inRows };
}

test('any bytes are read without a crash or a lost byte, and alike in chunks of any size', { timeout: 600_000 }, () => {
  const folder = tempFolder();
  const reads = fc.oneof(fc.constant({}), anyRead);
  const names = fc.constantFrom('a.csv', 'a.tsv', 'a.txt');
  const property = fc.property(
    anyContent,
    names,
    reads,
    fc.integer({ min: 2, max: 40 }),
    (content, name, read, chunk) => {
      const location = path.join(folder, name);
      fs.writeFileSync(location, content);
      const layout = layoutUnlessBinary(location, read);
      fc.pre(layout !== undefined);
      const whole = scanned(location, layout);
      expect(asBytes(content.subarray(0, layout.dataStart.offset)) + whole.covered).toBe(asBytes(content));
      // Only blank lines, and the odd last byte of damaged UTF-16, are outside every row.
      const evenLength = whole.covered.length - (whole.covered.length % codecFor(layout.encoding).unitBytes);
      const withoutLineEnds = (bytes: string) => bytes.replace(/[\r\n\0]/g, '');
      expect(withoutLineEnds(whole.inRows.slice(0, evenLength))).toBe(
        withoutLineEnds(whole.covered.slice(0, evenLength)),
      );
      expect(scanned(location, layout, chunk)).toEqual(whole);
    },
  );
  fc.assert(property, { numRuns: RUNS });
});

const anySavedTable = fc.record({
  notes: fc.array(fc.array(fc.constantFrom(...'ab ,;|\t"\'\n#上'), { maxLength: 8 }), { minLength: 2, maxLength: 30 }),
  delimiter: fc.constantFrom(...',;\t|'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  quotes: fc.boolean(),
  titles: fc.constantFrom([], ['Members'], ['Members, March 2024', ''], ['# made on Monday', '# by hand']),
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
  mark: fc.constantFrom('', '\ufeff'),
});

test('a table that another program wrote is read back cell for cell', { timeout: 600_000 }, () => {
  const location = path.join(tempFolder(), 'a.csv');
  const property = fc.property(anySavedTable, ({ notes, titles, encoding, mark, ...dialect }) => {
    const columns = ['Seat', 'Says', 'Reach'];
    const rows = notes.map((note, row) => [`${row + 1}`, note.join(''), `guest${row}@x.org`]);
    const text = [...titles, Papa.unparse([columns, ...rows], dialect)].join(dialect.newline);
    fs.writeFileSync(location, encoded(mark + text, encoding));
    const layout = detectLayout(location, 'a.csv', {});
    expect(layout).toMatchObject({ columns, skipRows: titles.length, delimiter: dialect.delimiter });
    expect(scanned(location, layout).rows.map((row) => row.cells)).toEqual(rows);
  });
  fc.assert(property, { numRuns: RUNS });
});
