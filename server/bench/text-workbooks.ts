import fs from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import yazl from 'yazl';
import { address } from './data.ts';

type Value = string | number | Date;

const HEADER = ['id', 'email', 'name', 'town', 'zip', 'joined', 'amount', 'visits', 'status', 'note'];
const TOWNS = ['Ely', 'Rye', 'Hull', 'Zürich', 'Málaga', 'Łódź', 'York'];
const ROWS_AT_ONCE = 500;
const DAY_MS = 86_400_000;

/** Every fifth row has the address of the row before. */
function member(row: number): Value[] {
  return [
    row,
    address(row % 5 === 0 ? row - 1 : row),
    `Member ${row}`,
    TOWNS[row % TOWNS.length],
    `${row % 100_000}`.padStart(5, '0'),
    new Date(Date.UTC(2015, 0, 1) + (row % 3650) * DAY_MS),
    ((row * 37) % 100_000) / 100,
    row % 50,
    row % 3 ? 'paid' : 'lapsed',
    `Note ${row % 1000}`,
  ];
}

const dayOf = (date: Date): string => date.toISOString().slice(0, 10);

function* document(start: string, rows: number, rowOf: (values: Value[]) => string, end: string): Generator<string> {
  yield start + rowOf(HEADER);
  for (let done = 0; done < rows; done += ROWS_AT_ONCE) {
    yield Array.from({ length: Math.min(ROWS_AT_ONCE, rows - done) }, (_, at) => rowOf(member(done + at + 1))).join('');
  }
  yield end;
}

/** About 190 bytes a row. */
export function writeWebPage(location: string, rows: number): Promise<void> {
  const cell = (value: Value): string => `<td>${value instanceof Date ? dayOf(value) : value}</td>`;
  const start = '<html><head><meta charset="utf-8"></head><body><table>\n';
  const page = document(start, rows, (values) => `<tr>${values.map(cell).join('')}</tr>\n`, '</table></body></html>');
  return pipeline(page, fs.createWriteStream(location));
}

function excelCell(value: Value): string {
  return value instanceof Date
    ? `<Cell ss:StyleID="day"><Data ss:Type="DateTime">${dayOf(value)}T00:00:00.000</Data></Cell>`
    : `<Cell><Data ss:Type="${typeof value === 'number' ? 'Number' : 'String'}">${value}</Data></Cell>`;
}

/** About 560 bytes a row. */
export function writeExcelXml(location: string, rows: number): Promise<void> {
  const namespace = 'urn:schemas-microsoft-com:office:spreadsheet';
  const start =
    `<?xml version="1.0"?>\n<Workbook xmlns="${namespace}" xmlns:ss="${namespace}"><Styles>` +
    '<Style ss:ID="day"><NumberFormat ss:Format="yyyy-mm-dd"/></Style></Styles><Worksheet ss:Name="Members"><Table>\n';
  const rowOf = (values: Value[]): string => `<Row>${values.map(excelCell).join('')}</Row>\n`;
  return pipeline(document(start, rows, rowOf, '</Table></Worksheet></Workbook>'), fs.createWriteStream(location));
}

function odsCell(value: Value): string {
  const text = value instanceof Date ? dayOf(value) : value;
  const numberType = value instanceof Date ? `"date" office:date-value="${text}"` : `"float" office:value="${text}"`;
  const type = typeof value === 'string' ? '"string"' : numberType;
  return `<table:table-cell office:value-type=${type}><text:p>${text}</text:p></table:table-cell>`;
}

/** About 1,040 bytes a row, unpacked. */
export function writeOds(location: string, rows: number): Promise<void> {
  const type = 'application/vnd.oasis.opendocument.spreadsheet';
  const namespaces = (...names: string[]): string =>
    names.map((name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`).join(' ');
  const entries = Object.entries({ '/': type, 'content.xml': 'text/xml', 'styles.xml': 'text/xml' }).map(
    ([part, media]) => `<manifest:file-entry manifest:full-path="${part}" manifest:media-type="${media}"/>`,
  );
  const content = document(
    `<office:document-content ${namespaces('office', 'table', 'text')}><office:body><office:spreadsheet><table:table table:name="Members">`,
    rows,
    (values) => `<table:table-row>${values.map(odsCell).join('')}</table:table-row>`,
    '</table:table></office:spreadsheet></office:body></office:document-content>',
  );
  const zip = new yazl.ZipFile();
  zip.addBuffer(Buffer.from(type), 'mimetype', { compress: false });
  const manifest = `<manifest:manifest ${namespaces('manifest')}>${entries.join('')}</manifest:manifest>`;
  zip.addBuffer(Buffer.from(manifest), 'META-INF/manifest.xml');
  zip.addBuffer(Buffer.from(`<office:document-styles ${namespaces('office')}/>`), 'styles.xml');
  zip.addReadStream(Readable.from(content, { objectMode: false }), 'content.xml');
  zip.end();
  return pipeline(zip.outputStream, fs.createWriteStream(location));
}
