import { findColumn } from '../../../shared/columns/header.ts';
import { loose } from '../../../shared/loose.ts';
import type { StepOf } from '../../../shared/recipe/recipe.ts';
import { sheetChangesOf, topRowsOf } from '../../engine/sheet-changes.ts';
import { eachFile, type WorkingFile } from '../../engine/working-file.ts';
import type { RowBatch } from '../../tables/row-batch.ts';
import { batchesOf, dataOf, dataOffset, furtherHeaderRows, type Table } from '../../tables/table.ts';
import { writeParts } from '../../tables/workbooks/index.ts';
import { readRange } from '../../work/file-io.ts';
import { onlyCancel } from '../../work/progress.ts';
import { type Input, namesake } from '../input.ts';
import { bytesOfRows, skip } from '../outputs/groups.ts';
import { footersLeftOut } from '../outputs/left-out.ts';
import type { NewFile, OutputContext, OutputOutcome } from '../outputs/output-context.ts';
import { PartNames } from './part-names.ts';
import { type Part, PartWriter } from './part-writer.ts';

type NewPart = (value: string) => Part;
type PartOf = (batch: RowBatch, row: number) => Part;

function byRows(rows: number, newPart: NewPart): PartOf {
  let part: Part;
  return (batch, row) => {
    const position = batch.position + row;
    if (position % rows === 0) part = newPart(String(position / rows + 1));
    return part;
  };
}

function byValue(column: number, newPart: NewPart): PartOf {
  const parts = new Map<string, Part>();
  return (batch, row) => {
    const value = batch.cell(row, column);
    const key = loose(value);
    const part = parts.get(key) ?? newPart(key === '' ? '' : value);
    parts.set(key, part);
    return part;
  };
}

async function deal(table: Table, partOf: PartOf, context: OutputContext): Promise<void> {
  const { location, layout, bytes } = table;
  const writer = new PartWriter(readRange(location, 0, dataOffset(table)), bytes, context);
  try {
    for await (const batch of batchesOf(dataOf(table), context.progress)) {
      for (let row = 0; row < batch.count; row++) {
        const part = partOf(batch, row);
        writer.add(part, batch.rowBytes(row));
        if (layout.format === 'workbook') part.sheetRows.push(batch.sheetRows[row]);
      }
    }
    writer.flush();
  } finally {
    writer.release();
  }
}

/** A workbook's parts are workbooks, with its cells' types and number formats. */
async function writeWorkbooks(file: WorkingFile, parts: Part[], context: OutputContext): Promise<string[]> {
  const { sheet } = file.source.layout;
  const top = [...topRowsOf(file), ...furtherHeaderRows(file.table)];
  const targets = parts.map(({ sheetRows }) => ({
    location: context.scratch.newFile('part.xlsx'),
    sheetRows: Uint32Array.from([...top, ...sheetRows]),
  }));
  const workbook = { location: file.location, name: file.path, sheet: sheet as string };
  const progress = onlyCancel(context.progress);
  await writeParts(workbook, targets, await sheetChangesOf(file, progress), progress);
  return targets.map(({ location }) => location);
}

async function splitFile(
  step: StepOf<'split'>,
  input: Input,
  claimed: Set<string>,
  context: OutputContext,
): Promise<NewFile[]> {
  const file = input.rows as WorkingFile;
  const { table } = file;
  const { layout } = table;
  const isWorkbook = layout.format === 'workbook';
  const names = new PartNames(namesake(input), isWorkbook, claimed, context.isTaken);
  const parts: Part[] = [];
  const newPart: NewPart = (value) => {
    parts.push({ path: names.next(value), location: context.scratch.newFile('part'), rows: 0, sheetRows: [] });
    return parts[parts.length - 1];
  };
  context.progress.describe(`Splitting ${file.path}`);
  const partOf =
    step.column === undefined ? byRows(step.rows as number, newPart) : byValue(findColumn(table, step.column), newPart);
  await deal(table, partOf, context);
  const workbooks = isWorkbook && parts.length > 0 ? await writeWorkbooks(file, parts, context) : [];
  for (const key of names.given) claimed.add(key);
  const headerRows = furtherHeaderRows(table).length;
  return parts.map(({ path, location, rows }, index) => ({
    path,
    madeFrom: input.sheetOf ?? file.path,
    text: { location, layout },
    workbook: workbooks[index],
    rows: rows + headerRows,
  }));
}

export async function split(step: StepOf<'split'>, inputs: Input[], context: OutputContext): Promise<OutputOutcome> {
  context.progress.expect(bytesOfRows(inputs));
  const claimed = new Set<string>();
  const made: NewFile[] = [];
  await eachFile(inputs, async (input) => {
    if (!input.rows) return;
    const parts = await splitFile(step, input, claimed, context);
    for (const part of parts) made.push(part);
    if (parts.length === 0) skip(input, { code: 'empty-file', message: `${input.path} has no rows to split.` });
  });
  const tables = inputs.flatMap(({ rows, problem }) => (rows && !problem ? [rows.table] : []));
  return { files: made, notes: footersLeftOut(tables) };
}
