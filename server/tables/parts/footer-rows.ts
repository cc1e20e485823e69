import { isValue } from '../detect/cell-kinds.ts';
import type { RowBatch } from '../row-batch.ts';
import type { SheetCopy } from '../workbooks/workbook.ts';
import { DataSample, type SampleRow, sampleRow } from './sample.ts';
import { isSameSum, type Sums } from './totals.ts';
import { isEndMark, isRemark, totalWording } from './wording.ts';

// A row that is wrongly taken for a footer is left out of a merge, so a row is data unless the evidence is plain.

const MOST_ROWS = 30;
const MOST_LABEL_CHARACTERS = 60;
const DURATION = /^\d+:\d\d(?::\d\d)?$/;

/** The sums of these columns in the data above an offset, unless the file is too long to add up. */
export type SumAbove = (offset: number, columns: number[]) => Sums | undefined;

type Formulas = Pick<SheetCopy, 'uncalculated' | 'sumsAboveEnd'>;

export interface Footer {
  rows: number;
  /** A label that suggests a total, in the last row that is taken for data. */
  doubtful?: string;
}

/** A label or none, and then nothing but numbers. */
function figuresOf(row: SampleRow): { label?: number; figures: number[] } | undefined {
  const [first] = row.filled;
  const label = row.numberAt(first) === undefined ? first : undefined;
  const figures = row.filled.filter(
    (column) => column !== label && row.kindAt(column) !== 'blank' && !DURATION.test(row.cells[column]),
  );
  const mayBeTotal =
    label === undefined
      ? first > 0
      : row.kindAt(label) === 'text' &&
        row.cells[label].length < MOST_LABEL_CHARACTERS &&
        totalWording(row.cells[label]);
  const areNumbers = mayBeTotal && figures.length > 0 && figures.every((column) => row.numberAt(column) !== undefined);
  return areNumbers ? { label, figures } : undefined;
}

/** One cell of words, or a pair such as `Run by:` and `Pat`. */
function textOf(row: SampleRow): string | undefined {
  const texts = row.filled.map((column) => row.cells[column]);
  if (texts.length === 2 && texts[0].endsWith(':')) return texts.join(' ');
  return texts.length === 1 && !isValue(row.kindAt(row.filled[0])) ? texts[0] : undefined;
}

function isTotal(
  row: SampleRow,
  data: DataSample,
  sumAbove: (columns: number[]) => Sums | undefined,
): boolean | 'maybe' {
  const { label, figures } = figuresOf(row) ?? { figures: [] };
  if (figures.length === 0) return false;
  const wording = label === undefined ? undefined : totalWording(row.cells[label]);
  const isOutOfPlace = label !== undefined && (wording === 'likely' ? data.holdsValues(label) : data.holdsDates(label));
  if (wording === 'sure' || isOutOfPlace) return true;
  const numbers = figures.map((column) => row.numberAt(column) as number);
  const leavesBlank = data.rows[0].filled.some((column) => !row.cells[column] && data.isAlwaysFilled(column));
  const isLargest = figures.some((column, at) => {
    const others = data.rows.flatMap((other) => other.numberAt(column) ?? []);
    return others.length > 0 && (Math.max(...others) <= numbers[at] || Math.min(...others) < 0);
  });
  if (wording === 'likely' && leavesBlank && isLargest) return true;
  if (wording === undefined && !leavesBlank) return false;

  const { sums, rows } = sumAbove(figures) ?? { sums: [], rows: 0 };
  const addsUp = sums.map((sum, at) => sum !== 0 && isSameSum(sum, numbers[at]));
  if (wording === undefined) return rows > 2 ? addsUp.includes(true) : rows > 1 && addsUp.every(Boolean);
  if (wording === 'possible') return addsUp.includes(true) && 'maybe';
  // A total is above the sum once rows have been taken out, and a firm is seldom larger than all the others together.
  const isAbove = sums.some((sum, at) => sum > 0 && numbers[at] > sum) && rows > 2;
  return addsUp.includes(true) || isAbove || 'maybe';
}

/** The totals, notes and end marks that a batch ends in. Its rows from `first` on may be judged. */
export function findFooter(
  batch: RowBatch,
  first: number,
  sumAbove: SumAbove,
  { uncalculated, sumsAboveEnd }: Formulas,
): Footer {
  const last: SampleRow[] = [];
  const summing = new Set<SampleRow>();
  for (let at = batch.count - 1; at > first && last.length < MOST_ROWS; at--) {
    const row = sampleRow(batch, at);
    if (sumsAboveEnd?.includes(batch.sheetRows[batch.count - 1] - batch.sheetRows[at])) summing.add(row);
    else if (row.filled.length > 0 && !textOf(row) && !figuresOf(row)) break;
    last.unshift(row);
  }
  if (last.every(({ filled }) => filled.length === 0)) return { rows: 0 };
  const data = new DataSample(batch, first, batch.count - last.length);
  if (data.rows.length === 0) return { rows: 0 };

  const totals = last.map((row) => summing.has(row) || isTotal(row, data, (columns) => sumAbove(row.start, columns)));
  const texts = last.map((row) => textOf(row) ?? '');
  // Its figures are formulas that have not been worked out.
  const isBareTotal = (text: string): boolean =>
    uncalculated !== undefined && /sure|likely/.test(totalWording(text) ?? '');
  const isPlain = (at: number): boolean => totals[at] === true || isEndMark(texts[at]) || isBareTotal(texts[at]);
  const isNote = (at: number): boolean => data.isFull && isRemark(texts[at]);
  function startsFooter({ cells, filled, followsGap }: SampleRow, at: number): boolean {
    if (isPlain(at)) return true;
    if (!texts[at] || !data.isFull) return false;
    if (followsGap || last[at - 1]?.filled.length === 0)
      return last.some((_, row) => row >= at && (isPlain(row) || isNote(row)));
    return isNote(at) && (data.holdsValues(filled[0]) || (cells.length === 1 && batch.layout.width > 2));
  }
  let start = last.findIndex(startsFooter);
  if (start < 0) start = last.length;
  while (start < last.length && last[start - 1]?.filled.length === 0) start--;
  const above = last[start - 1];
  return {
    rows: last.length - start,
    doubtful: totals[start - 1] === 'maybe' ? above.cells[above.filled[0]] : undefined,
  };
}
