import fs from 'node:fs';
import Papa from 'papaparse';
import { openPlan, tablePage } from '../plans/index.ts';
import { inPlan } from '../plans/plan.ts';
import { MemoryBudget } from '../work/memory-budget.ts';
import { asItIs, type Planned } from './plans.ts';
import { xlsxParts, zipOf } from './workbooks.ts';

/** So small that a few thousand rows go to disk. */
export const tinyBudget = (): MemoryBudget => new MemoryBudget(32 * 1024);

export const utf16 = (text: string): Buffer => Buffer.from(`\uFEFF${text}`, 'utf16le');
export const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');

export function newBytes({ plan }: Planned, path: string): Buffer {
  const result = openPlan(plan.folder).files.withPath(path)?.result;
  if (!result) throw new Error(`The plan does not make ${path}.`);
  return fs.readFileSync(inPlan(plan, result));
}

export const newPaths = ({ plan }: Planned): string[] =>
  Array.from(
    plan.files.withStatus((status) => status === 'created'),
    ({ path }) => path,
  );

/** The rows of a report below its header, as another reader sees them. */
export const reportRows = (job: Planned, path = 'out.csv'): string[][] =>
  Papa.parse<string[]>(newBytes(job, path).toString(), { delimiter: ',', newline: '\r\n' }).data.slice(1, -1);

/** The rows of a new file as the page gets them. */
export const shownRows = ({ plan }: Planned, path: string, details = false): string[][] =>
  tablePage(openPlan(plan.folder), { path, offset: 0, limit: 1e6, descending: false, details }, asItIs).rows;

/** A workbook in which numbers are numbers. */
export function workbookOf(rows: (string | number)[][]): Promise<Buffer> {
  const cell = (value: string | number): string =>
    typeof value === 'number' ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const xml = rows.map((cells, at) => `<row r="${at + 1}">${cells.map(cell).join('')}</row>`);
  return zipOf(xlsxParts({ sheets: [{ rows: xml.join('') }] }));
}
