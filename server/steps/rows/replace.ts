import { ProblemError } from '../../../shared/problems.ts';
import type { StepOf } from '../../../shared/recipe/recipe.ts';
import { findColumn } from '../../tables/columns.ts';
import type { Draft } from '../../tables/draft.ts';
import { escaped, needsQuotes } from '../../tables/quoting.ts';
import type { RowBatch } from '../../tables/row-batch.ts';
import { countRows } from '../../tables/table.ts';
import { withPatternLimit } from '../../work/pattern-limit.ts';
import { noteCellEdits, type RowEdit } from '../cell-edits.ts';
import { editMark } from '../marks.ts';
import { rewrite } from '../rewrite.ts';
import type { StepContext } from '../step-context.ts';
import { bytesOfTables, eachFile, type WorkingFile } from '../working-file.ts';
import { type CellEditor, cellEditor } from './cell-editor.ts';

interface Edit {
  row: number;
  column: number;
  text: string;
  /** The old text had the character that bad bytes are read as. */
  mayBeDamaged: boolean;
}

function findEdits(batch: RowBatch, edit: CellEditor, only: number | undefined): Edit[] {
  const edits: Edit[] = [];
  for (let row = 0; row < batch.count; row++) {
    const end = Math.min(batch.cellCount(row), only === undefined ? Infinity : only + 1);
    for (let column = only ?? 0; column < end; column++) {
      const before = batch.cell(row, column);
      const text = edit(before);
      if (text !== before) edits.push({ row, column, text, mayBeDamaged: before.includes('\uFFFD') });
    }
  }
  return edits;
}

/** The new cell's bytes. A cell that stood in quotes, or after spaces, still does. */
function written(name: string, batch: RowBatch, { row, column, text, mayBeDamaged }: Edit): Buffer {
  const { layout, codec } = batch;
  const refuse = (why: string): never => {
    throw new ProblemError('cannot-encode', `Line ${batch.lines[row]} of ${name} ${why}`, batch.lines[row]);
  };
  if (mayBeDamaged && batch.damagedCell(row, column)) {
    refuse('has damaged characters that an edit would destroy. Mend them, or choose another encoding.');
  }
  const { spaces, isQuoted: wasQuoted } = batch.cellOpening(row, column);
  // In a table, a row of one empty cell would become a blank line.
  const wouldVanish = text === '' && batch.cellCount(row) === 1 && layout.format !== 'lines';
  const inQuotes =
    (wouldVanish && !layout.quote ? undefined : needsQuotes(text, layout, wouldVanish || wasQuoted)) ??
    refuse('cannot hold the new text, since the file has no quotes to keep it in one cell. Use other text.');
  const quote = inQuotes ? layout.quote : '';
  const cell = ' '.repeat(spaces) + quote + (inQuotes ? escaped(text, layout) : text) + quote;
  return (
    codec.encode(cell) ??
    refuse(
      `cannot hold “${text.slice(0, 40)}” in the file’s encoding, ${codec.name}. Save the file as UTF-8, or use other text.`,
    )
  );
}

function writeEdited(name: string, batch: RowBatch, edits: Edit[], draft: Draft): void {
  const { unitBytes } = batch.codec;
  let done = 0;
  for (const edit of edits) {
    draft.write(batch.bytes.subarray(done, batch.cellStart(edit.row, edit.column) * unitBytes));
    draft.write(written(name, batch, edit));
    done = batch.cellEnd(edit.row, edit.column) * unitBytes;
  }
  draft.write(batch.bytes.subarray(done, batch.byteLength));
  for (let row = 0; row < batch.count; row++) draft.noteOriginOf(batch, row);
}

function byRow(batch: RowBatch, edits: Edit[]): RowEdit[] {
  const rows: RowEdit[] = [];
  for (const { row, column, text } of edits) {
    if (rows.at(-1)?.[0] !== batch.sheetRows[row]) rows.push([batch.sheetRows[row], []]);
    rows[rows.length - 1][1].push([column, text]);
  }
  return rows;
}

/** Returns how many rows the edits touch. */
function markEdited(file: WorkingFile, batch: RowBatch, edits: Edit[], context: StepContext): number {
  const rows = new Set(edits.map((edit) => edit.row));
  for (const row of rows) file.marks.mark(batch.rows[row], editMark(context.index), 0);
  if (batch.layout.format === 'workbook') noteCellEdits(file, byRow(batch, edits));
  return rows.size;
}

/** An accent far down the file may show that it is not UTF-8, so that is found out before any is written. */
async function settleEncodingOf(file: WorkingFile, context: StepContext): Promise<void> {
  if (file.table.layout.encodingSettled) return;
  context.progress.expect(file.table.bytes);
  await countRows(file.table, context.progress);
  file.table.layout.encodingSettled = true;
}

export async function replace(step: StepOf<'replace'>, files: WorkingFile[], context: StepContext): Promise<void> {
  const edit = cellEditor(step);
  context.progress.expect(bytesOfTables(files));
  await eachFile(files, async (file) => {
    const tally = file.tallies[context.index];
    const column = step.column === undefined ? undefined : findColumn(file.table, step.column);
    if (column !== undefined) tally.keyColumns = [column];
    if (/[^\0-\x7f]/.test(step.with)) await settleEncodingOf(file, context);
    let edits: Edit[] = [];
    tally.edited += await rewrite(file, context, {
      examine(batch) {
        edits = step.regex ? withPatternLimit(() => findEdits(batch, edit, column)) : findEdits(batch, edit, column);
        return markEdited(file, batch, edits, context);
      },
      write: (batch, draft) => writeEdited(file.path, batch, edits.splice(0), draft),
    });
  });
}
