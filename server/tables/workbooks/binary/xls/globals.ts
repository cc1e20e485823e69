import { type Loss, lossOfName } from '../../losses.ts';
import { damaged, passwordProtected } from '../../refusals.ts';
import type { SavedFormats } from '../used-formats.ts';
import { isBareSheet } from './bare-sheet.ts';
import { RECORD, type Records } from './records.ts';

/** What the records before the first sheet say of the whole workbook. */
export interface Globals {
  /** By where each starts in the stream. */
  sheets: Map<number, { name: string; hidden: boolean }>;
  date1904: boolean;
  formats: SavedFormats;
  losses: Set<Loss>;
  stringsStart?: number;
}

export const EXCEL_97 = 0x600;
const EXCEL_5 = 0x500;
const GLOBALS_KIND = 0x05;
const UNNAMED = 'Sheet1';
const WINDOWS_LATIN = 1252;
const CODE_PAGE_BY_ALIAS = new Map([
  [0x8000, 10_000],
  [0x8001, WINDOWS_LATIN],
]);
const IS_BUILT_IN_NAME = 0x20;
const BUILT_IN_NAMES = new Map([
  ['\x06', 'Print_Area'],
  ['\x07', 'Print_Titles'],
  ['\x0d', '_FilterDatabase'],
]);
const STRING_BATCH_BYTES = 32 * 1024;
const HAS_READING_AIDS = 0x04;
const HAS_RUNS = 0x08;

/** Undefined where this is no bare sheet or workbook of Excel 5 or later, or its code page is unknown. */
export async function readGlobals(records: Records, name: string): Promise<Globals | undefined> {
  const globals: Globals = {
    sheets: new Map(),
    date1904: false,
    formats: { ids: [], codes: new Map() },
    losses: new Set(),
  };
  if (isBareSheet(records)) {
    await setCodePage(records, WINDOWS_LATIN);
    globals.sheets.set(0, { name: UNNAMED, hidden: false });
    return globals;
  }
  if (!records.next(0)) throw damaged(name);
  const version = records.field(0, 2);
  if (records.type !== RECORD.bof || records.field(2, 2) !== GLOBALS_KIND) return undefined;
  if (version !== EXCEL_97 && version !== EXCEL_5) return undefined;
  if (version === EXCEL_5) await setCodePage(records, WINDOWS_LATIN);
  while (records.next()) {
    const type: number = records.type;
    if (type === RECORD.eof) return globals.sheets.size > 0 ? globals : undefined;
    if (type === RECORD.filePass) throw passwordProtected(name);
    if (type !== RECORD.codePage) note(records, globals);
    else if (version === EXCEL_5 && !(await setCodePage(records, records.field(0, 2)))) return undefined;
  }
  throw damaged(name);
}

async function setCodePage(records: Records, codePage: number): Promise<boolean> {
  const { default: iconv } = await import('iconv-lite');
  const encoding = String(CODE_PAGE_BY_ALIAS.get(codePage) ?? codePage);
  records.decode = (bytes) => iconv.decode(bytes, encoding);
  return iconv.encodingExists(encoding);
}

function note(records: Records, globals: Globals): void {
  const { type } = records;
  if (type === RECORD.date1904) globals.date1904 = records.field(0, 1) === 1;
  else if (type === RECORD.sst) globals.stringsStart = records.start;
  else if (type === RECORD.xf) globals.formats.ids.push(records.field(2, 2));
  else if (type === RECORD.format) {
    globals.formats.codes.set(records.integer(2), records.text(records.integer(records.decode ? 1 : 2)));
  } else if (type === RECORD.boundSheet) {
    const [start, state] = [records.integer(4), records.integer(2)];
    globals.sheets.set(start, { name: records.text(records.integer(1)) || UNNAMED, hidden: (state & 3) !== 0 });
  } else if (type === RECORD.lbl) {
    const [flags, length] = [records.field(0, 2), records.field(3, 1)];
    records.skip(14);
    const written = records.text(length);
    globals.losses.add(lossOfName(flags & IS_BUILT_IN_NAME ? (BUILT_IN_NAMES.get(written[0]) ?? '') : written));
  }
}

/** Some programs declare more strings than they write. */
export function* sharedStrings(records: Records, start: number | undefined): Generator<string[]> {
  if (start === undefined || !records.next(start)) return;
  let left = records.field(4, 4);
  records.skip(8);
  while (left > 0 && records.hasMore()) {
    const strings: string[] = [];
    for (let bytes = 0; bytes < STRING_BATCH_BYTES && left > 0 && records.hasMore(); left--) {
      const [length, flags] = [records.integer(2), records.integer(1)];
      const runs = flags & HAS_RUNS ? records.integer(2) : 0;
      const aidBytes = flags & HAS_READING_AIDS ? records.integer(4) : 0;
      strings.push(records.characters(length, flags));
      records.skip(runs * 4 + aidBytes);
      bytes += 3 + length;
    }
    yield strings;
  }
}
