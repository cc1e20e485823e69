import fs from 'node:fs';
import path from 'node:path';
import type { MadeTable, NewFile } from '../../steps/outputs/output-context.ts';
import { SHEET_ENCODING } from '../../tables/cell-values.ts';
import { writeTableWorkbook } from '../../tables/table-workbook.ts';
import { writeAs } from '../../tables/text-format.ts';
import { isWorkbook } from '../../tables/workbooks/index.ts';
import type { PlannedFile } from '../planned-file.ts';
import { keep } from './planning.ts';
import { type Keeping, keepTable } from './record-result.ts';

/** A part this small is read from its start, with its source's layout, which keeps a plan of many parts small. */
const UNRECORDED_BYTES = 256 * 1024;

type Content = Pick<PlannedFile, 'result' | 'bytes' | 'rowsOut' | 'table' | 'details'>;

/** The file to save, unless that is the rows' own text. */
async function savedForm({ kept, progress }: Keeping, name: string, text: MadeTable): Promise<string | undefined> {
  if (!isWorkbook(name) && text.layout.encoding !== SHEET_ENCODING) return undefined;
  const location = kept.newFile('saved');
  if (isWorkbook(name)) await writeTableWorkbook(location, { ...text, name }, false, progress);
  else await writeAs(location, { ...text, name }, {}, progress);
  return location;
}

/** Moves what a step made into the plan, with all that the page needs to show any of its rows. */
export async function keepContent(keeping: Keeping, file: NewFile): Promise<Content> {
  const { path: name, text, rows } = file;
  if (!text) {
    const placeholder = keeping.kept.newFile('result');
    fs.writeFileSync(placeholder, '', { mode: 0o600 });
    return { result: path.basename(placeholder), bytes: 0 };
  }
  const saved = file.workbook ?? (await savedForm(keeping, name, text));
  const bytes = fs.statSync(saved ?? text.location).size;
  if (rows !== undefined && !saved && bytes < UNRECORDED_BYTES) {
    return { result: keep(keeping, text.location, 'result'), bytes, rowsOut: rows };
  }
  const table = await keepTable(keeping, text);
  const details = file.details && (await keepTable(keeping, file.details));
  const result = saved ? keep(keeping, saved, 'result') : table.content;
  return { result, bytes, rowsOut: table.rows, table, details };
}
