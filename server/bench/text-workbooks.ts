import fs from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import yazl from 'yazl';
import { escapeXml } from '../tables/workbooks/writing/sheet-xml.ts';
import type { Value } from './members.ts';

export type WriteRows = (location: string, rows: Iterable<Value[]>) => Promise<void>;

const CHUNK_CHARACTERS = 256 * 1024;

const plain = (value: Value): string => (value instanceof Date ? value.toISOString().slice(0, 10) : String(value));
const marked = (value: Value, lineBreak: string): string => escapeXml(plain(value)).replaceAll('\n', lineBreak);

function* document(
  start: string,
  rows: Iterable<Value[]>,
  rowOf: (values: Value[]) => string,
  end: string,
): Generator<string> {
  let chunk = start;
  for (const values of rows) {
    chunk += rowOf(values);
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk + end;
}

/** About 190 bytes a member. */
export const writeWebPage: WriteRows = (location, rows) => {
  const cell = (value: Value): string => `<td>${marked(value, '<br>')}</td>`;
  const start = '<html><head><meta charset="utf-8"></head><body><table>\n';
  const page = document(start, rows, (values) => `<tr>${values.map(cell).join('')}</tr>\n`, '</table></body></html>');
  return pipeline(page, fs.createWriteStream(location));
};

function excelCell(value: Value): string {
  const style = value instanceof Date ? ' ss:StyleID="day"' : '';
  const type = value instanceof Date ? 'DateTime' : typeof value === 'number' ? 'Number' : 'String';
  const text = marked(value, '&#10;') + (value instanceof Date ? 'T00:00:00.000' : '');
  return `<Cell${style}><Data ss:Type="${type}">${text}</Data></Cell>`;
}

/** About 560 bytes a member. */
export function writeExcelXml(location: string, rows: Iterable<Value[]>): Promise<void> {
  const rowOf = (values: Value[]): string => `<Row>${values.map(excelCell).join('')}</Row>\n`;
  const namespace = 'urn:schemas-microsoft-com:office:spreadsheet';
  const start =
    `<?xml version="1.0"?>\n<Workbook xmlns="${namespace}" xmlns:ss="${namespace}"><Styles>` +
    '<Style ss:ID="day"><NumberFormat ss:Format="yyyy-mm-dd"/></Style></Styles><Worksheet ss:Name="Members"><Table>\n';
  return pipeline(document(start, rows, rowOf, '</Table></Worksheet></Workbook>'), fs.createWriteStream(location));
}

function odsCell(value: Value): string {
  const text = marked(value, '</text:p><text:p>');
  const numberType = value instanceof Date ? `"date" office:date-value="${text}"` : `"float" office:value="${text}"`;
  const type = typeof value === 'string' ? '"string"' : numberType;
  return `<table:table-cell office:value-type=${type}><text:p>${text}</text:p></table:table-cell>`;
}

/** About 1,040 bytes a member, unpacked. */
export function writeOds(location: string, rows: Iterable<Value[]>): Promise<void> {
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
