import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KeyBatch } from '../keys/key-batch.ts';
import { KeyReader } from '../keys/key-reader.ts';
import { FastScanner } from '../tables/fast-scanner.ts';
import { RowBatch } from '../tables/row-batch.ts';
import { NONE, RowScanner } from '../tables/scanner.ts';

const PARTS = [
  ',',
  ',',
  '"',
  '"',
  '\n',
  '\r',
  ' ',
  '\t',
  '\\',
  'a',
  'Z',
  '=',
  'a@b.c',
  ';',
  "'7",
  '@[`{',
  'É',
  'À×Þßàÿ',
  '\u0301',
  '上',
  'Sixteen Bytes Or More',
];
const texts = fc.array(fc.constantFrom(...PARTS), { maxLength: 60, size: 'max' }).map((parts) => parts.join(''));

function scanned(scanner, bytes, isLast, wantedCells) {
  scanner.wantedCells = wantedCells;
  const covered = scanner.scan(bytes, bytes.length, isLast);
  const { count, nextLine, nextSheetRow, openQuoteLine, firstCells, cellEnds } = scanner;
  const arrays = ['starts', 'ends', 'lines', 'sheetRows', 'flags'].map((name) => scanner[name].slice(0, count));
  const cells = Array.from({ length: count }, (_, row) => [...cellEnds.slice(firstCells[row], firstCells[row + 1])]);
  return JSON.stringify([
    covered,
    nextLine,
    nextSheetRow,
    openQuoteLine,
    arrays,
    cells.map((ends) => [ends.length, ends.slice(0, wantedCells), ends.at(-1)]),
  ]);
}

test('scans any bytes exactly as the plain scanner does', () => {
  const grammars = fc.record({
    delimiter: fc.constantFrom(0x2c, NONE, 0x22),
    quote: fc.constantFrom(0x22, NONE),
    skipBlankLines: fc.boolean(),
  });
  fc.assert(
    fc.property(
      texts,
      grammars,
      fc.boolean(),
      fc.constantFrom(0, 1, 2, 100, 100),
      (text, some, isLast, wantedCells) => {
        const [grammar, bytes] = [
          { ...some, delimiterWidth: 1, backslashEscapes: false, skipSpaces: false },
          Buffer.from(text),
        ];
        expect(scanned(new FastScanner(grammar), bytes, isLast, wantedCells)).toBe(
          scanned(new RowScanner(grammar), bytes, isLast, wantedCells),
        );
      },
    ),
    { numRuns: 6000 },
  );
});

function keysBothWays(text, layout, options) {
  const bytes = Buffer.from(text, layout.encoding);
  const batch = new RowBatch({ format: 'table', delimiter: ',', quote: '"', ...layout });
  batch.load(bytes, bytes.length, true);
  return ['read', 'readPlainly'].map((method) => {
    const keys = new KeyBatch();
    new KeyReader({ ...options, owner: 7, firstPosition: 2 ** 31 })[method](batch, keys);
    return `${keys.starts.subarray(0, keys.count + 1)} ${keys.bytes.toString('hex', 0, keys.starts[keys.count] * 4)}`;
  });
}

test('makes the same keys and hashes as the plain reader', () => {
  const layouts = fc.record({
    encoding: fc.constantFrom('utf-8', 'utf-16le'),
    escape: fc.constantFrom('double', 'backslash'),
    skipSpaces: fc.boolean(),
  });
  const options = fc.record({
    columns: fc.array(fc.nat(3), { maxLength: 3 }),
    restFrom: fc.constantFrom(undefined, 0, 2),
    match: fc.constantFrom('loose', 'exact'),
    includesBlanks: fc.boolean(),
    addresses: fc.constantFrom(undefined, 'anywhere', 'in each cell'),
  });
  fc.assert(
    fc.property(texts, layouts, options, (text, layout, chosen) => {
      const [fast, plain] = keysBothWays(text, layout, chosen);
      expect(fast).toBe(plain);
    }),
    { numRuns: 3000 },
  );
});

test.each(['loose', 'exact'])('makes the same %s key of one cell, whatever its length and bytes', (match) => {
  const signs = Array.from({ length: 0x82 }, (_, code) => String.fromCharCode(code));
  const plain = (length) => 'Ab@1.'.repeat(length).slice(0, length);
  for (const length of [0, 1, 14, 15, 16, 30, 31, 32, 33]) {
    for (const quote of ['"', '~']) {
      const cells = signs.flatMap((sign) => [sign + plain(length) + sign, plain(length) + sign, plain(length)]);
      const text = cells.map((cell) => `${cell},${cell}\n`).join('');
      for (const columns of [[0], [1], [2]]) {
        const [fast, slow] = keysBothWays(
          text,
          { encoding: 'utf-8', quote },
          { columns, match, addresses: 'anywhere' },
        );
        expect(fast).toBe(slow);
      }
    }
  }
});

test('grows its memory for keys that are larger than their rows', () => {
  const text = `${'É'.repeat(100_000)},${'A'.repeat(200_000)}\n`.repeat(2);
  const [fast, plain] = keysBothWays(
    text,
    { encoding: 'utf-8' },
    { columns: [0, 1, 0, 1, 0, 1, 0, 1], match: 'loose' },
  );
  expect(fast === plain).toBe(true);
});
