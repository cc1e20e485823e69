import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import yazl from 'yazl';
import { withoutValues } from '../tables/cell-values.ts';
import { copySheetAsCsv, type SheetCopy, type WorkbookFile } from '../tables/workbooks/index.ts';
import { NO_PROGRESS } from '../work/progress.ts';
import { type Files, tempFolder } from './folders.ts';

export interface SheetXml {
  name?: string;
  hidden?: boolean;
  /** The XML inside `sheetData`. `before` and `after` stand around it. */
  rows: string;
  before?: string;
  after?: string;
}

export interface WorkbookXml {
  sheets: SheetXml[];
  /** The XML inside each shared string. */
  strings?: string[];
  /** The number formats of styles 1 and up: a code, or a built-in one's number. */
  formats?: (string | number)[];
  date1904?: boolean;
  activeTab?: number;
  /** Parts to add or replace. */
  parts?: Files;
}

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export function relationsXml(...targets: [kind: string, part: string][]): string {
  const each = targets.map(
    ([kind, part], at) => `<Relationship Id="r${at}" Type="${RELATIONS}/${kind}" Target="${part}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${each.join('')}</Relationships>`;
}

/** A cell is text, a number, or a number and its style. */
export function rowsXml(rows: (string | number | [value: number, style: number])[][]): string {
  const cellXml = (cell: (typeof rows)[number][number]): string => {
    if (typeof cell === 'string') return `<c t="inlineStr"><is><t>${cell.replaceAll('<', '&lt;')}</t></is></c>`;
    const [value, style = 0] = [cell].flat();
    return `<c s="${style}"><v>${value}</v></c>`;
  };
  return rows.map((cells) => `<row>${cells.map(cellXml).join('')}</row>`).join('');
}

/** Stored, not packed, so that a test can find and change its bytes. */
export function zipOf(parts: Files): Promise<Buffer> {
  const zip = new yazl.ZipFile();
  for (const [part, content] of Object.entries(parts)) zip.addBuffer(Buffer.from(content), part, { compress: false });
  zip.end();
  return buffer(zip.outputStream);
}

/** An .xlsx spelled out by hand, so that a test says exactly what the reader meets. */
export function xlsxParts({ sheets, strings = [], formats = [], date1904, activeTab = 0, parts }: WorkbookXml): Files {
  const codes = formats.map((format, at) =>
    typeof format === 'string'
      ? `<numFmt numFmtId="${164 + at}" formatCode="${format.replaceAll('"', '&quot;')}"/>`
      : '',
  );
  const styles = formats.map((format, at) => `<xf numFmtId="${typeof format === 'string' ? 164 + at : format}"/>`);
  const tabs = sheets.map(
    ({ name, hidden }, at) =>
      `<sheet name="${name ?? `Sheet${at + 1}`}"${hidden ? ' state="hidden"' : ''} r:id="r${at + 2}"/>`,
  );
  return {
    '_rels/.rels': relationsXml(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><workbookPr date1904="${Boolean(date1904)}"/><bookViews><workbookView activeTab="${activeTab}"/></bookViews><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationsXml(
      ['styles', 'styles.xml'],
      ['sharedStrings', '/xl/sharedStrings.xml'],
      ...sheets.map((_, at): [string, string] => ['worksheet', `worksheets/sheet${at + 1}.xml`]),
    ),
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts>${codes.join('')}</numFmts><cellXfs><xf numFmtId="0"/>${styles.join('')}</cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst ${MAIN}>${strings.map((xml) => `<si>${xml}</si>`).join('')}</sst>`,
    ...Object.fromEntries(
      sheets.map(({ rows, before = '', after = '' }, at) => [
        `xl/worksheets/sheet${at + 1}.xml`,
        `<worksheet ${MAIN}>${before}<sheetData>${rows}</sheetData>${after}</worksheet>`,
      ]),
    ),
    ...parts,
  };
}

export function savedWorkbook(content: string | Uint8Array, name = 'book.xlsx'): WorkbookFile {
  return { location: path.join(tempFolder({ [name]: content }), name), name };
}

export async function savedXlsx(workbook: WorkbookXml): Promise<WorkbookFile> {
  return savedWorkbook(await zipOf(xlsxParts(workbook)));
}

export async function readSheet(file: WorkbookFile, mostRows?: number): Promise<SheetCopy & { csv: string }> {
  const location = path.join(tempFolder(), 'copy.csv');
  const copy = await copySheetAsCsv(file, location, NO_PROGRESS, mostRows);
  return { ...copy, csv: withoutValues(fs.readFileSync(location, 'utf8')) };
}
