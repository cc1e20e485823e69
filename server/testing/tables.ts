import fc from 'fast-check';
import { PLAIN_CSV } from '../tables/layout.ts';

export interface WrittenRow {
  cells: string[];
  /** As it stands in the file, with its line end. */
  text: string;
  /** Blank lines that follow it. */
  gap: string;
}

export interface WrittenTable {
  header: string;
  rows: WrittenRow[];
}

const CELL_PARTS = [
  'a',
  'A',
  'b',
  ' ',
  'é',
  'E\u0301',
  '上',
  ',',
  '"',
  '\n',
  '\r\n',
  '0',
  '7',
  '@x.test',
  '\u200B',
  'long enough',
];
const cell = fc.array(fc.constantFrom(...CELL_PARTS), { maxLength: 2 }).map((parts) => parts.join(''));

const writtenCell = (text: string, isQuoted: boolean): string =>
  isQuoted || /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;

/** Well-formed CSV with the columns `k`, `v` and `w`. Its cells are few and alike, so that many match. */
export function tables(lineEnds: string[] = ['\n', '\r\n'], mostRows = 40): fc.Arbitrary<WrittenTable> {
  const row = fc
    .tuple(fc.tuple(cell, cell, cell), fc.boolean(), fc.constantFrom(...lineEnds), fc.nat(9))
    .map(([cells, isQuoted, lineEnd, chance]) => ({
      cells,
      text: cells.map((text) => writtenCell(text, isQuoted)).join() + lineEnd,
      gap: chance === 0 ? lineEnd : '',
    }));
  return fc.array(row, { maxLength: mostRows, size: 'max' }).map((rows) => ({ header: `k,v,w${lineEnds[0]}`, rows }));
}

/** The table's text, with only the rows that `keeps` names. Blank lines stay. */
export const textOf = ({ header, rows }: WrittenTable, keeps: (row: number) => boolean = () => true): string =>
  header + rows.map(({ text, gap }, row) => (keeps(row) ? text : '') + gap).join('');

export const AS_WRITTEN = { ...PLAIN_CSV, header: true, skipRows: 0 } as const;

export const numbered = (count: number): string =>
  `id,name\n${Array.from({ length: count }, (_, at) => `${at + 1},item ${at + 1}\n`).join('')}`;
