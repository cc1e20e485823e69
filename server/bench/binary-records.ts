// Spells out .xls and .xlsb files record by record, for benchmarks and for tests that say exactly what is in one.
import * as sheetJs from '@e965/xlsx';

type Piece = Buffer | number[];

export const join = (pieces: Piece[]): Buffer =>
  Buffer.concat(pieces.map((piece) => (Array.isArray(piece) ? Buffer.from(piece) : piece)));

function packed(numbers: number[], size: number, write: (bytes: Buffer, number: number, at: number) => void): Buffer {
  const bytes = Buffer.allocUnsafe(numbers.length * size);
  for (const [index, number] of numbers.entries()) write(bytes, number, index * size);
  return bytes;
}

export const u16 = (...numbers: number[]): Buffer =>
  packed(numbers, 2, (bytes, each, at) => bytes.writeUInt16LE(each, at));
export const u32 = (...numbers: number[]): Buffer =>
  packed(numbers, 4, (bytes, each, at) => bytes.writeInt32LE(each | 0, at));
export const f64 = (number: number): Buffer => packed([number], 8, (bytes) => bytes.writeDoubleLE(number));

export function xlsRecord(type: number, ...pieces: Piece[]): Buffer {
  const content = join(pieces);
  return join([u16(type, content.length), content]);
}

/** With the flag that says whether they take one byte or two. */
export function xlsCharacters(text: string): Buffer {
  const isWide = Buffer.from(text, 'latin1').toString('latin1') !== text;
  return join([[Number(isWide)], Buffer.from(text, isWide ? 'utf16le' : 'latin1')]);
}

export const xlsText = (text: string): Buffer => join([u16(text.length), xlsCharacters(text)]);

export const xlsStyle = (format: number): Buffer => xlsRecord(0xe0, u16(0, format), Buffer.alloc(16));

export function xlsSubstream(kind: number, records: Buffer[], version = 0x600): Buffer {
  return join([xlsRecord(0x809, u16(version, kind), Buffer.alloc(12)), ...records, xlsRecord(0x0a)]);
}

/** As many web apps export it, with no workbook around it. */
export const xlsBareSheet = (records: Buffer[]): Buffer =>
  join([xlsRecord(0x809, u16(0, 0x10, 0, 0)), ...records, xlsRecord(0x0a)]);

export interface XlsSheet {
  records: Buffer[];
  kind?: number;
  hidden?: boolean;
}

/** Its sheets are named A, B and so on. */
export function xlsStream(globals: Buffer[], sheets: XlsSheet[], version = 0x600): Buffer {
  const extent = xlsRecord(0x200, Buffer.alloc(14));
  const bodies = sheets.map(({ records, kind = 0x10 }) => xlsSubstream(kind, [extent, ...records], version));
  const head = (start: number): Buffer => {
    const tabs = sheets.map(({ hidden }, at) => {
      const name = version === 0x600 ? [1, 0, 65 + at] : [1, 65 + at];
      return xlsRecord(0x85, u32(start + join(bodies.slice(0, at)).length), u16(Number(hidden ?? 0)), name);
    });
    return xlsSubstream(0x05, [...globals, ...tabs], version);
  };
  return join([head(head(0).length), ...bodies]);
}

export function compoundOf(streams: Record<string, Buffer>): Buffer {
  const container = sheetJs.CFB.utils.cfb_new();
  for (const [name, bytes] of Object.entries(streams)) sheetJs.CFB.utils.cfb_add(container, `/${name}`, bytes);
  return sheetJs.CFB.write(container, { type: 'buffer' });
}

const sevenBits = (number: number): number[] =>
  number < 0x80 ? [number] : [(number & 0x7f) | 0x80, ...sevenBits(number >> 7)];

export function xlsbRecord(type: number, ...pieces: Piece[]): Buffer {
  const content = join(pieces);
  return join([sevenBits(type), sevenBits(content.length), content]);
}

export const xlsbText = (text: string): Buffer => join([u32(text.length), Buffer.from(text, 'utf16le')]);
export const xlsbRow = (row: number, flags = 0): Buffer =>
  xlsbRecord(0, u32(row, 0), [0, 0, 0, flags], Buffer.alloc(5));

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const WORKSHEET = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet';

/** Its sheets are named A, B and so on. `formats` are those of styles 1 and up. */
export function xlsbParts(sheets: Buffer[][], strings: string[] = [], formats: string[] = []): Record<string, Buffer> {
  const types = ['styles', 'sharedStrings'].map(
    (part) => `<Override PartName="/xl/${part}.bin" ContentType="application/vnd.ms-excel.${part}"/>`,
  );
  const tabs = sheets.map((_, at) =>
    xlsbRecord(0x9c, u32(0, at + 1), xlsbText(`r${at}`), xlsbText(String.fromCharCode(65 + at))),
  );
  const relations = sheets.map((_, at) => `<Relationship Id="r${at}" Type="${WORKSHEET}" Target="tab${at}.bin"/>`);
  const codes = formats.map((code, at) => xlsbRecord(0x2c, u16(164 + at), xlsbText(code)));
  const styles = [0, ...formats.map((_, at) => 164 + at)].map((id) => xlsbRecord(0x2f, u16(0, id), Buffer.alloc(12)));
  return {
    '[Content_Types].xml': Buffer.from(`<Types xmlns="${PACKAGE}/content-types">${types.join('')}</Types>`),
    'xl/workbook.bin': join(tabs),
    'xl/_rels/workbook.bin.rels': Buffer.from(
      `<Relationships xmlns="${PACKAGE}/relationships">${relations.join('')}</Relationships>`,
    ),
    'xl/styles.bin': join([...codes, xlsbRecord(0x269), ...styles, xlsbRecord(0x26a)]),
    'xl/sharedStrings.bin': join([
      xlsbRecord(0x9f, u32(0, 0)),
      ...strings.map((text) => xlsbRecord(0x13, [0], xlsbText(text))),
    ]),
    ...Object.fromEntries(sheets.map((records, at) => [`xl/tab${at}.bin`, join([xlsbRecord(0x81), ...records])])),
  };
}
