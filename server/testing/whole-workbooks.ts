import fs from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { expect } from 'vitest';
import yauzl from 'yauzl';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { inPlan } from '../plans/plan.ts';
import { columnLetters, escapeXml } from '../tables/workbooks/writing/sheet-xml.ts';
import type { Files } from './folders.ts';
import { all, faultsOf, treeOf } from './ooxml-rules.ts';
import { type Planned, planned } from './plans.ts';
import { relationsXml, xlsxParts, zipOf } from './workbooks.ts';

/** Text, a number, or in full: `f` is a formula's text or its whole element, `v` its saved value, `s` a style. */
export type TestCell = string | number | { f?: string; v?: number; s?: number };

export interface TestSheet {
  rows: TestCell[][];
  before?: string;
  after?: string;
  hidden?: boolean;
  /** Parts by their kind. Their relations are `r0`, `r1` and so on. */
  related?: Record<string, string>;
}

export interface TestBook {
  names?: Record<string, string>;
  formats?: (string | number)[];
  date1904?: boolean;
  parts?: Files;
}

const SCHEMAS = 'http://schemas.openxmlformats.org';
export const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const TYPES = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** A workbook as Excel saves it: with shared strings and a calculation chain. */
export function bookOf(
  given: Record<string, TestSheet | TestCell[][]>,
  { names = {}, parts, ...rest }: TestBook = {},
): Promise<Buffer> {
  const strings: string[] = [];
  function cellXml(cell: TestCell, r: string): string {
    if (typeof cell === 'string')
      return (
        cell && `<c r="${r}" t="s"><v>${strings.push(`<t xml:space="preserve">${escapeXml(cell)}</t>`) - 1}</v></c>`
      );
    const { f = '', v, s = 0 } = typeof cell === 'number' ? { v: cell } : cell;
    const formula = f === '' || f[0] === '<' ? f : `<f>${escapeXml(f)}</f>`;
    return `<c r="${r}" s="${s}">${formula}${v === undefined ? '' : `<v>${v}</v>`}</c>`;
  }
  const rowXml = (cells: TestCell[], at: number): string =>
    `<row r="${at + 1}" spans="1:9">${cells.map((cell, column) => cellXml(cell, columnLetters(column) + (at + 1))).join('')}</row>`;
  const sheets = Object.entries(given).map(([name, sheet]) => ({
    name,
    ...(Array.isArray(sheet) ? { rows: sheet } : sheet),
  }));
  const made = xlsxParts({
    ...rest,
    strings,
    sheets: sheets.map((sheet) => ({ ...sheet, rows: sheet.rows.map(rowXml).join('') })),
  }) as Record<string, string>;
  const types = { workbook: 'sheet.main', styles: 'styles', sharedStrings: 'sharedStrings', calcChain: 'calcChain' };
  for (const [at, { related = {} }] of sheets.entries()) {
    const sheet = `xl/worksheets/sheet${at + 1}.xml`;
    types[`worksheets/sheet${at + 1}`] = 'worksheet';
    made[sheet] = made[sheet].replace(MAIN, `${MAIN} xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"`);
    const targets = Object.keys(related).map((kind): [string, string] => [kind, `../${kind}${at + 1}.xml`]);
    made[`xl/worksheets/_rels/sheet${at + 1}.xml.rels`] = relationsXml(...targets);
    for (const [kind, xml] of Object.entries(related)) made[`xl/${kind}${at + 1}.xml`] = xml;
  }
  const defined = Object.entries(names).map(([name, text]) => `<definedName name="${name}">${text}</definedName>`);
  if (defined.length > 0)
    made['xl/workbook.xml'] = made['xl/workbook.xml'].replace(
      '</sheets>',
      () => `</sheets><definedNames>${defined.join('')}</definedNames>`,
    );
  const chain = `<Relationship Id="chain" Type="${SCHEMAS}/officeDocument/2006/relationships/calcChain" Target="calcChain.xml"/>`;
  made['xl/_rels/workbook.xml.rels'] = made['xl/_rels/workbook.xml.rels'].replace('</', `${chain}</`);
  const overrides = Object.entries(types).map(
    ([part, type]) => `<Override PartName="/xl/${part}.xml" ContentType="${TYPES}.${type}+xml"/>`,
  );
  return zipOf({
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${overrides.join('')}</Types>`,
    ...made,
    'xl/calcChain.xml': `<calcChain ${MAIN}><c r="A1" i="1"/></calcChain>`,
    ...parts,
  });
}

export async function partsOf(bytes: Buffer): Promise<Record<string, string>> {
  const parts: Record<string, string> = {};
  const zip = await yauzl.fromBufferPromise(bytes);
  for await (const entry of zip.eachEntry())
    parts[entry.fileName] = String(await buffer(await zip.openReadStreamPromise(entry)));
  return parts;
}

export interface Written {
  bytes: Buffer;
  parts: Record<string, string>;
  /** A sheet's cells by their names: text, a number, `=formula` without a value, or `=formula → value`. */
  cells(sheet?: number): Record<string, string | number>;
  /** A cell's number format, or the number of a built-in one. */
  format(cell: string): string;
}

/** Fails if Excel would object to the workbook. */
export async function written(bytes: Buffer): Promise<Written> {
  const parts = await partsOf(bytes);
  expect(faultsOf(parts)).toEqual([]);
  const find = (part: string, name: string) => all(parts[`xl/${part}.xml`] && treeOf(parts[`xl/${part}.xml`]), name);
  const strings = find('sharedStrings', 't').map(({ text }) => text);
  const contentOf = (cell): string | number | undefined => {
    const [f, v, t] = ['f', 'v', 't'].map((name) => all(cell, name)[0]?.text);
    if (f !== undefined) return v === undefined ? `=${f}` : `=${f} → ${v}`;
    return cell.attributes.t === 's' ? strings[v] : (t ?? (v && Number(v)));
  };
  return {
    bytes,
    parts,
    cells: (sheet = 1) =>
      Object.fromEntries(
        find(`worksheets/sheet${sheet}`, 'c')
          .map((cell) => [cell.attributes.r, contentOf(cell)])
          .filter(([, content]) => content !== undefined),
      ),
    format(name) {
      const { s = 0 } = find('worksheets/sheet1', 'c').find(({ attributes }) => attributes.r === name).attributes;
      const id = find('styles', 'cellXfs')[0].children[s].attributes.numFmtId;
      return (
        find('styles', 'numFmt')
          .find(({ attributes }) => attributes.numFmtId === id)
          ?.attributes.formatCode.replaceAll('&quot;', '"') ?? id
      );
    },
  };
}

type Steps = RecipeInput['steps'];

export const plannedWhole = async (book: Promise<Buffer> | Buffer, steps: Steps, recipe = {}): Promise<Planned> =>
  planned({ 'a.xlsx': await book }, { workbooks: 'whole', steps, ...recipe });

export function resultOf(job: Planned, path = 'a.xlsx'): Promise<Written> {
  expect(job.item(path)?.problem).toBeUndefined();
  return written(fs.readFileSync(inPlan(job.plan, job.plan.files.withPath(path).result)));
}

export const changed = async (...given: Parameters<typeof plannedWhole>): Promise<Written> =>
  resultOf(await plannedWhole(...given));

export const without = (column: string, ...values: string[]): Steps[number] => ({
  op: 'suppress',
  columns: [column],
  list: { values },
});
export const sortedBy = (column: string): Steps[number] => ({ op: 'sort', by: [{ column }] });

/** Rows 2 to 5, with a formula in each, and a total in row 6. */
export const ORDERS: TestCell[][] = [
  ['Name', 'Seats', 'Price', 'Due'],
  ['Cy', 1, 12, { f: '<f t="shared" si="0" ref="D2:D5">B2*C2</f>', v: 12 }],
  ['Ann', 2, 10, { f: '<f t="shared" si="0"/>', v: 20 }],
  ['Eve', 3, 9, { f: '<f t="shared" si="0"/>', v: 27 }],
  ['Bob', 4, 8, { f: '<f t="shared" si="0"/>', v: 32 }],
  ['Total', '', '', { f: 'SUM(D2:D5)', v: 91 }],
];

export const ORDERS_TABLE = `<table ${MAIN} id="1" name="T" displayName="T" ref="A1:D6" totalsRowCount="1"><autoFilter ref="A1:D5"><filterColumn colId="2" hiddenButton="1"/></autoFilter><tableColumns count="4"><tableColumn id="1" name="Name"/><tableColumn id="2" name="Seats"/><tableColumn id="3" name="Price"/><tableColumn id="4" name="Due"><calculatedColumnFormula>T[[#This Row],[Seats]]*C2</calculatedColumnFormula></tableColumn></tableColumns></table>`;
export const WITH_TABLE = {
  after: '<tableParts count="1"><tablePart r:id="r0"/></tableParts>',
  related: { table: ORDERS_TABLE },
};
