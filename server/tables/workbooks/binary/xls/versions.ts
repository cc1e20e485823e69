import { RECORD, type Records } from './records.ts';

/** Versions are those of the file format: 2, 3, 4 and 5 as Excel's own, and this for Excel 97 to 2003. */
export const EXCEL_97 = 8;

/** What a part of the stream holds. Any other kind counts as a sheet. */
export const KIND = { globals: 0x05, sheet: 0x10, chart: 0x20, sheetWithSwappedBytes: 0x1000 } as const;

const OPENINGS_BEFORE_EXCEL_5 = [0x009, 0x209, 0x409];
const VERSION_BY_FIELD = new Map([
  [0x002, 2],
  [0x007, 2],
  [0x200, 2],
  [0x300, 3],
  [0x400, 4],
  [0x500, 5],
  [0x600, EXCEL_97],
]);

/** Whether a record opens a part: the workbook's globals, a sheet or a chart. */
export const opensPart = ({ type }: Records): boolean => type === RECORD.bof || OPENINGS_BEFORE_EXCEL_5.includes(type);

export const kindOfPart = (records: Records): number => records.field(2, 2);

export const statedVersion = (records: Records): number => VERSION_BY_FIELD.get(records.field(0, 2)) ?? EXCEL_97;

/** Many web apps export just texts and numbers after a header with no version, which counts as Excel 2. */
export function isBeforeExcel5(records: Records): boolean {
  if (!records.next(0) || !opensPart(records)) return false;
  const isBareSheet = kindOfPart(records) === KIND.sheet || kindOfPart(records) === KIND.sheetWithSwappedBytes;
  return records.type !== RECORD.bof || statedVersion(records) < 5 || (isBareSheet && records.field(0, 2) === 0);
}
