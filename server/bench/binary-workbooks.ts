// Writes big .xls and .xlsb files, record by record: SheetJS's writers need many gigabytes at these sizes.
import fs from 'node:fs';
import { pipeline } from 'node:stream/promises';
import yazl from 'yazl';
import {
  compoundOf,
  f64,
  join,
  u16,
  u32,
  xlsbParts,
  xlsbRecord,
  xlsbRow,
  xlsRecord,
  xlsStream,
  xlsStyle,
  xlsText,
} from './binary-records.ts';

const XLS_ROWS = 65_535;
const XLS_RECORD_BYTES = 8224;
const DETAILS = ['name', 'town', 'zip', 'joined', 'paid', 'barcode', 'visits', 'note'];
const FORMATS = ['00000', 'dd/mm/yyyy', '#,##0.00'];

type Value = string | [number: number, style: number];

interface CellWriter {
  text(row: number, column: number, index: number, text: string): Buffer;
  number(row: number, column: number, number: number, style: number): Buffer;
}

const details = (id: number): Value[] => [
  `Zoë Müller ${id}`,
  `Town ${id % 900}`,
  [(id * 31) % 99_999, 1],
  [40_000 + (id % 5000), 2],
  [((id * 7919) % 1e6) / 100, 3],
  [4e12 + id, 0],
  [id % 3, 0],
  `Order ${id}, sent`,
];

/** Every fifth row has the address of the one before. Each has the details `repeats` times over. */
function members(rows: number, repeats: number, writer: CellWriter): { records: Buffer[]; strings: string[] } {
  const turns = [...Array(repeats).keys()];
  const indexes = new Map<string, number>();
  const cell = (row: number, column: number, value: Value): Buffer => {
    if (typeof value !== 'string') return writer.number(row, column, ...value);
    const index = indexes.get(value) ?? indexes.size;
    indexes.set(value, index);
    return writer.text(row, column, index, value);
  };
  const header = ['id', 'email', ...turns.flatMap((turn) => DETAILS.map((name) => `${name} ${turn + 1}`))];
  const member = (id: number): Value[] => [
    [id, 0],
    `member${id % 5 === 0 ? id - 1 : id}@example.com`,
    ...turns.flatMap((turn) => details(id + turn * rows)),
  ];
  const records = Array.from({ length: rows + 1 }, (_, row) =>
    join((row === 0 ? header : member(row)).map((value, column) => cell(row, column, value))),
  );
  return { records, strings: [...indexes.keys()] };
}

export async function writeXlsb(location: string, rows: number): Promise<void> {
  const { records, strings } = members(rows, 1, {
    text: (_row, column, index) => xlsbRecord(0x07, u32(column, 0, index)),
    number: (_row, column, number, style) => xlsbRecord(0x05, u32(column, style), f64(number)),
  });
  const sheet = records.flatMap((cells, row) => [xlsbRow(row), cells]);
  const zip = new yazl.ZipFile();
  for (const [part, bytes] of Object.entries(xlsbParts([sheet], strings, FORMATS))) zip.addBuffer(bytes, part);
  zip.end();
  await pipeline(zip.outputStream, fs.createWriteStream(location));
}

function xlsStringTable(strings: string[]): Buffer {
  const records: Buffer[] = [];
  let pieces = [u32(strings.length, strings.length)];
  let bytes = 8;
  const close = (): number => records.push(xlsRecord(records.length === 0 ? 0xfc : 0x3c, join(pieces)));
  for (const text of strings) {
    const piece = xlsText(text);
    if (bytes + piece.length > XLS_RECORD_BYTES) {
      close();
      [pieces, bytes] = [[], 0];
    }
    pieces.push(piece);
    bytes += piece.length;
  }
  close();
  return join(records);
}

/** An .xls holds 65,535 rows under its header. Asked for more, it gets about as many cells, in wider rows. */
const xlsMembers = (rows: number, text: CellWriter['text']): ReturnType<typeof members> =>
  members(Math.min(rows, XLS_ROWS), Math.ceil(rows / XLS_ROWS), {
    text,
    number: (row, column, number, style) => xlsRecord(0x203, u16(row, column, style), f64(number)),
  });

export function writeXls(location: string, rows: number): void {
  const { records, strings } = xlsMembers(rows, (row, column, index) =>
    xlsRecord(0xfd, u16(row, column, 0), u32(index)),
  );
  const codes = FORMATS.map((code, at) => xlsRecord(0x41e, u16(164 + at), xlsText(code)));
  const styles = [0, ...FORMATS.map((_, at) => 164 + at)].map(xlsStyle);
  const Workbook = xlsStream([...codes, ...styles, xlsStringTable(strings)], [{ records }]);
  fs.writeFileSync(location, compoundOf({ Workbook }));
}
