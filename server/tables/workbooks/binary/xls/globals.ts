import { type Loss, lossOfName } from '../../losses.ts';
import { damaged, passwordProtected } from '../../refusals.ts';
import type { Workbook } from '../../workbook.ts';
import type { SavedFormats } from '../used-formats.ts';
import { type Decode, decoderOf, WINDOWS_LATIN } from './code-pages.ts';
import { RECORD, type Records } from './records.ts';
import { EXCEL_97, opensPart, statedVersion } from './versions.ts';

export type Tab = Workbook['sheets'][number];

/** What the first part of the stream says of the whole workbook. */
export interface Globals {
  version: number;
  /** For text in a code page. */
  decode?: Decode;
  /** By where each sheet starts in the stream. */
  tabs: Map<number, Tab>;
  date1904: boolean;
  activeSheet?: number;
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
    version: statedVersion(records),
    tabs: new Map(),
    date1904: false,
    formats: { ids: [], codes: new Map() },
    losses: new Set(),
    stringTables: [],
  };
  const setCodePage = async (codePage: number): Promise<void> => {
    if (globals.version < EXCEL_97) records.decode = globals.decode = await decoderOf(codePage, name);
  };
  await setCodePage(WINDOWS_LATIN);
  while (records.next()) {
    const { type } = records;
    if (type === RECORD.eof || opensPart(records)) return globals;
    if (type === RECORD.filePass) throw passwordProtected(name);
    if (type === RECORD.codePage) await setCodePage(records.field(0, 2));
    else if (type === RECORD.date1904) globals.date1904 = records.field(0, 1) === 1;
    else if (type === RECORD.window1) globals.activeSheet = records.field(10, 2);
    else if (type === RECORD.boundSheet) noteTab(records, globals);
    else if (type === RECORD.lbl) noteName(records, globals);
    else noteWhatCellsUse(records, globals);
  }
  throw damaged(name);
}

function noteTab(records: Records, { tabs }: Globals): void {
  const [start, state] = [records.integer(4), records.integer(2)];
  tabs.set(start, { name: records.text(records.integer(1)) || UNNAMED, hidden: (state & 3) !== 0 });
}

function noteName(records: Records, { losses }: Globals): void {
  const [flags, length] = [records.field(0, 2), records.field(3, 1)];
  records.skip(14);
  const written = records.text(length);
  losses.add(lossOfName(flags & IS_BUILT_IN_NAME ? (BUILT_IN_NAMES.get(written[0]) ?? '') : written));
}

export const USED_BY_CELLS = new Set<number>([RECORD.sst, RECORD.xf, RECORD.format]);

export function noteWhatCellsUse(records: Records, { formats, stringTables }: Globals): void {
  const { type } = records;
  if (type === RECORD.sst) stringTables.push(records.start);
  else if (type === RECORD.xf && formats.ids.length < MOST_STYLES) formats.ids.push(records.field(2, 2));
  else if (type === RECORD.format) formats.codes.set(records.integer(2), records.shortText());
}
