import { type Loss, lossOfName } from '../../losses.ts';
import type { SavedFormats } from '../used-formats.ts';
import type { PartRecord, RecordParts } from './records.ts';

/** The types of record, as [MS-XLSB] names them. */
const RECORD = {
  sstItem: 0x13,
  name: 0x27,
  fmt: 0x2c,
  xf: 0x2f,
  wbProp: 0x99,
  bundleSh: 0x9c,
  beginCellXfs: 0x269,
  endCellXfs: 0x26a,
} as const;

const NO_TEXT = 0xffff_ffff;

interface Contents {
  /** `id` is that of a relation. */
  tabs: { name: string; hidden: boolean; id: string }[];
  date1904: boolean;
  losses: Set<Loss>;
}

function readTab(record: PartRecord): Contents['tabs'][number] {
  const hidden = record.integer(0, 4) !== 0;
  const idLength = record.integer(8, 4);
  if (idLength === 0 || idLength === NO_TEXT) return { name: record.text(12), hidden, id: '' };
  // The betas of Excel 2007 wrote one more number, so zeros stand where the id's letters should.
  const offset = record.integer(14, 2) === 0 ? 12 : 8;
  const id = record.text(offset);
  return { name: record.text(offset + 4 + 2 * id.length), hidden, id };
}

export async function readContents(parts: RecordParts, part: string): Promise<Contents> {
  const contents: Contents = { tabs: [], date1904: false, losses: new Set() };
  await parts.parse(part, (record) => {
    if (record.type === RECORD.wbProp) contents.date1904 = (record.integer(0, 1) & 1) !== 0;
    else if (record.type === RECORD.name) contents.losses.add(lossOfName(record.text(9)));
    else if (record.type === RECORD.bundleSh) contents.tabs.push(readTab(record));
  });
  return contents;
}

export async function readFormats(parts: RecordParts, part: string): Promise<SavedFormats> {
  const formats: SavedFormats = { ids: [], codes: new Map() };
  if (!parts.archive.has(part)) return formats;
  let inCellStyles = false;
  await parts.parse(part, (record) => {
    const { type } = record;
    if (type === RECORD.fmt) formats.codes.set(record.integer(0, 2), record.text(2));
    else if (type === RECORD.xf && inCellStyles) formats.ids.push(record.integer(2, 2));
    else if (type === RECORD.beginCellXfs || type === RECORD.endCellXfs) inCellStyles = type === RECORD.beginCellXfs;
  });
  return formats;
}

export async function* sharedStrings(parts: RecordParts, part: string): AsyncGenerator<string[]> {
  if (!parts.archive.has(part)) return;
  const strings: string[] = [];
  const reading = parts.stream(part, (record) => {
    if (record.type === RECORD.sstItem) strings.push(record.text(1));
  });
  for await (const _share of reading) yield strings.splice(0);
}
