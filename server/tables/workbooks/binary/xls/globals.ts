import { type Loss, lossOfName } from '../../losses.ts';
import { damaged, passwordProtected } from '../../refusals.ts';
import type { Workbook } from '../../workbook.ts';
import type { SavedFormats } from '../used-formats.ts';
import { type Decode, decoderOf, ISO_LATIN, WINDOWS_LATIN } from './code-pages.ts';
import { RECORD, type Records } from './records.ts';
import { EXCEL_97, KIND, kindOfPart, opensPart, versionOfFile } from './versions.ts';

export type Tab = Workbook['sheets'][number];

/** What the first part of the stream says of the whole workbook. In an old file, that part is the only sheet. */
export interface Globals {
  version: number;
  /** For text in a code page. */
  decode?: Decode;
  /** By where each sheet starts in the stream. Excel 4 says only which comes first. */
  tabs: Map<number, Tab>;
  date1904: boolean;
  formats: SavedFormats;
  losses: Set<Loss>;
  stringTables: number[];
}

const UNNAMED = 'Sheet1';
/** A cell has 16 bits for its style. */
const MOST_STYLES = 2 ** 16;
const IS_BUILT_IN_NAME = 0x20;
const BUILT_IN_NAMES = new Map([
  ['\x06', 'Print_Area'],
  ['\x07', 'Print_Titles'],
  ['\x0d', '_FilterDatabase'],
]);

/** Reads as far as the first record that opens or ends a part. `name` is for messages. */
export async function readGlobals(records: Records, name: string): Promise<Globals> {
  if (!records.next(0) || !opensPart(records)) throw damaged(name);
  const globals: Globals = {
    version: versionOfFile(records),
    tabs: new Map(),
    date1904: false,
    formats: { ids: [], codes: new Map() },
    losses: new Set(),
    stringTables: [],
  };
  const setCodePage = async (codePage: number): Promise<void> => {
    if (globals.version < EXCEL_97) records.decode = globals.decode = await decoderOf(codePage, name);
  };
  await setCodePage(kindOfPart(records) === KIND.sheetWithSwappedBytes ? ISO_LATIN : WINDOWS_LATIN);
  while (records.next()) {
    const { type } = records;
    if (type === RECORD.eof || opensPart(records)) return globals;
    if (type === RECORD.filePass) throw passwordProtected(name);
    if (type === RECORD.codePage) await setCodePage(records.field(0, 2));
    else if (type === RECORD.date1904) globals.date1904 = records.field(0, 1) === 1;
    else if (type === RECORD.boundSheet) noteTab(records, globals);
    else if (type === RECORD.lbl || type === RECORD.lbl3) noteName(records, globals);
    else noteWhatCellsUse(records, globals);
  }
  throw damaged(name);
}

function noteTab(records: Records, { version, tabs }: Globals): void {
  const [start, state] = version === 4 ? [tabs.size, 0] : [records.integer(4), records.integer(2)];
  tabs.set(start, { name: records.text(records.integer(1)) || UNNAMED, hidden: (state & 3) !== 0 });
}

function noteName(records: Records, { version, losses }: Globals): void {
  const [flags, length] = [records.field(0, 2), records.field(3, 1)];
  records.skip(version >= 5 ? 14 : version === 2 ? 5 : 6);
  const written = records.text(length);
  losses.add(lossOfName(flags & IS_BUILT_IN_NAME ? (BUILT_IN_NAMES.get(written[0]) ?? '') : written));
}

const { sst, xf, xf2, xf3, xf4, format, format2 } = RECORD;
export const USED_BY_CELLS = new Set<number>([sst, xf, xf2, xf3, xf4, format, format2]);

export function noteWhatCellsUse(records: Records, { version, formats, stringTables }: Globals): void {
  const { type } = records;
  const addStyle = (formatId: number): void => {
    if (formats.ids.length < MOST_STYLES) formats.ids.push(formatId);
  };
  if (type === sst) stringTables.push(records.start);
  else if (type === xf) addStyle(records.field(2, 2));
  else if (type === xf3 || type === xf4) addStyle(records.field(1, 1));
  else if (type === xf2) addStyle(records.field(2, 1) & 0x3f);
  else if (type === format || type === format2) {
    const written = type === format ? records.integer(2) : undefined;
    // Before Excel 5, formats are numbered as they come.
    const id = written === undefined || version === 3 || version === 4 ? formats.codes.size : written;
    if (id < MOST_STYLES) formats.codes.set(id, records.shortText());
  }
}
