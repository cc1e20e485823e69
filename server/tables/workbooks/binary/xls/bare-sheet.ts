import { RECORD, type Records } from './records.ts';

const SHEET_KIND = 0x10;

/** Many web apps export just texts and numbers after a header with no version, and no workbook around them. */
export function isBareSheet(records: Records): boolean {
  const isVersionless = records.next(0) && records.type === RECORD.bof && records.field(0, 2) === 0;
  if (!isVersionless || records.field(2, 2) !== SHEET_KIND) return false;
  while (records.next()) {
    const type: number = records.type;
    if (type !== RECORD.label && type !== RECORD.number) return type === RECORD.eof;
  }
  return false;
}
