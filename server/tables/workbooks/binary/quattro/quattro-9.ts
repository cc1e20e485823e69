import type { ReadAt } from '../../../../work/shelf/lines.ts';
import { damaged } from '../../refusals.ts';
import { columnLetters } from '../../writing/sheet-xml.ts';
import {
  type SavedCell,
  type SavedValue,
  savedError,
  savedIndex,
  savedNumber,
  savedShortNumber,
  savedText,
} from '../saved-cells.ts';
import type { SavedWorkbook } from '../saved-workbook.ts';
import { Records } from '../xls/records.ts';
import { notebookOf, type Page, zeroEndedText } from './notebook.ts';

const RECORD = {
  eof: 0x02,
  styles: 0x0a,
  strings: 0x407,
  pageStart: 0x601,
  pageEnd: 0x602,
  column: 0xa01,
  cells: 0xc01,
  result: 0xc02,
};
const SIGNATURE = 'QPW9';
const LAST_COLUMN = 255;
const [HAS_STYLE, IS_RUN, IS_SERIES, KIND_BITS] = [0x80, 0x40, 0x20, 0x1f];
const KIND = { lastBlank: 1, unsigned: 2, signed: 3, short: 4, double: 5, shared: 7, formula: 8 };
const NOT_AVAILABLE = 0x2a;

/** The formats whose meaning is known. Any other reads as General. */
const FORMAT_CODES = new Map([
  [0x05, 'dd-mmm-yy'],
  [0x06, 'dd-mmm'],
  [0x07, 'mmm-yy'],
  [0x08, 'mm/dd/yy'],
  [0x0a, 'hh:mm:ss AM/PM'],
  [0x0b, 'hh:mm AM/PM'],
  [0x0e, 'dd-mmm-yyyy'],
  [0x0f, 'mmm-yyyy'],
  [0x22, '0.00'],
  [0x32, '0.00;[Red]0.00'],
  [0x42, '0.00;(0.00)'],
  [0x52, '0.00;[Red](0.00)'],
  [0xa2, '"$"#,##0.00;\\("$"#,##0.00\\)'],
  [0x120, '0%'],
  [0x130, '0E+00'],
  [0x140, '# ?/?'],
]);

/** The kinds of value that can form a series: the bytes of the first, and what a number of the series stands for. */
const WHOLE_KINDS = new Map<number, [bytes: number, contentOf: (number: number) => SavedValue]>([
  [KIND.unsigned, [2, (number) => savedNumber(number & 0xffff)]],
  [KIND.signed, [2, (number) => savedNumber((number << 16) >> 16)]],
  [KIND.shared, [4, (number) => savedIndex((number - 1) >>> 0)]],
]);

function readValue(records: Records, kind: number, name: string): SavedValue {
  const whole = WHOLE_KINDS.get(kind);
  if (whole) return whole[1](records.integer(whole[0]));
  if (kind === KIND.short) return savedShortNumber(records.integer(4));
  if (kind !== KIND.double && kind !== KIND.formula) throw damaged(name);
  const number = records.double();
  if (kind === KIND.formula) records.skip(6);
  return Number.isNaN(number) ? savedError(NOT_AVAILABLE) : savedNumber(number);
}

/** Runs of cells down a column. A run has a value for each cell, or is a series with a first value and a step. */
function* readRuns(records: Records, column: number, name: string): Generator<[number, SavedCell]> {
  let row = records.integer(4);
  const end = row + records.integer(4);
  while (records.bytesLeft > 0) {
    const flags = records.integer(1);
    const style = flags & HAS_STYLE ? records.integer(2) : 0;
    const count = Math.max(1, Math.min(flags & IS_RUN ? records.integer(2) : 1, end - row));
    const kind = flags & KIND_BITS;
    const series = flags & IS_SERIES ? WHOLE_KINDS.get(kind) : undefined;
    if (flags & IS_SERIES && !series) throw damaged(name);
    const [first, step] = series ? [records.integer(series[0]), records.integer(2)] : [0, 0];
    for (let index = 0; index < count && kind > KIND.lastBlank; index++) {
      const content = series ? series[1](first + index * step) : readValue(records, kind, name);
      yield [row + index, { column, style, content }];
    }
    row += count;
  }
}

function* sharedStrings(records: Records): Generator<string[]> {
  while (records.next() && records.type !== RECORD.eof) {
    if (records.type !== RECORD.strings) continue;
    const strings: string[] = [];
    for (records.skip(12); records.bytesLeft > 0; strings.push(zeroEndedText(records))) records.skip(3);
    yield strings;
  }
}

/** The pages, and the format of each style. Styles count from 1. */
function survey(records: Records): { pages: Page[]; ids: number[] } {
  const [pages, ids]: [Page[], number[]] = [[], [0]];
  let page: Page | undefined;
  while (records.next() && records.type !== RECORD.eof) {
    if (records.type === RECORD.styles) {
      const count = Math.min(records.integer(4), records.bytesLeft);
      for (let style = 0; style < count; style++) {
        const id = records.field(6 + style * Math.floor(records.bytesLeft / count), 2);
        ids.push(FORMAT_CODES.has(id) ? id : 0);
      }
    } else if (records.type === RECORD.pageStart && records.field(2, 2) <= LAST_COLUMN) {
      records.skip(Math.min(21, records.bytesLeft));
      page = { name: zeroEndedText(records) || columnLetters(records.field(0, 2)), start: records.start, end: 0 };
    } else if (records.type === RECORD.pageEnd && page) {
      pages.push({ ...page, end: records.start });
      page = undefined;
    }
  }
  return { pages, ids };
}

/** A notebook of Quattro Pro 9 or later. `name` is for messages. */
export function readQuattro9(stream: ReadAt, name: string): SavedWorkbook {
  const records = new Records(stream, name);
  if (!records.next(0) || records.characters(SIGNATURE.length, 0) !== SIGNATURE) throw damaged(name);
  const { pages, ids } = survey(records);
  let column = 0;
  const notebook = notebookOf(records, pages, name, () => {
    if (records.type === RECORD.cells) return readRuns(records, column, name);
    if (records.type === RECORD.column || records.type === RECORD.result) column = records.integer(2);
    if (records.type !== RECORD.result) return [];
    const [row, length] = [records.integer(4), records.integer(2)];
    return [[row, { column, style: 0, content: savedText(records.text(length)) }]];
  });
  return {
    ...notebook,
    formats: { ids, codes: FORMAT_CODES },
    strings: () => sharedStrings(new Records(stream, name)),
  };
}
