import { columnLabel } from '../../../shared/columns/header.ts';
import { loose } from '../../../shared/loose.ts';
import { isRowStep } from '../../../shared/steps/index.ts';
import { isRemoval } from '../../engine/marks.ts';
import { type ReportCell, writeReportFile } from '../../tables/report-writer.ts';
import { scanFile } from '../../tables/scan-file.ts';
import type { FindOriginal, Plan } from '../plan.ts';
import type { PlannedFile } from '../planned-file.ts';
import { removedBy } from '../row-record.ts';
import { type ReadFile, RecordedFile, wasRead } from '../rows/recorded-file.ts';

/** One header for all the files. `placesOf` gives the place in it of each of a file's columns. */
function lineUp(files: Iterable<ReadFile>): { header: string[]; placesOf(file: ReadFile): number[] } {
  const header: string[] = [];
  const known = new Map<string, number>();
  function placesOf({ rows: { layout } }: ReadFile): number[] {
    const seen = new Map<string, number>();
    return Array.from({ length: layout.width }, (_, column) => {
      const label = columnLabel(layout.columns, column);
      const repeat = (seen.get(loose(label)) ?? 0) + 1;
      seen.set(loose(label), repeat);
      const key = `${repeat} ${loose(label)}`;
      if (!known.has(key)) known.set(key, header.push(label) - 1);
      return known.get(key) as number;
    });
  }
  for (const file of files) placesOf(file);
  return { header, placesOf };
}

function* filesThatLostRows({ files }: Plan): Generator<ReadFile> {
  for (const file of files) if (wasRead(file) && !file.problem && file.rowsOut !== file.rowsIn) yield file;
}

/** Every removed row, with its file, its row number in Excel and its reason. Returns how many cells it guarded. */
export async function writeRemovedRows(plan: Plan, target: string, find: FindOriginal): Promise<number> {
  const { header, placesOf } = lineUp(filesThatLostRows(plan));
  const { guarded } = await writeReportFile(target, ['file', 'row', 'reason', ...header], (add) => {
    for (const file of filesThatLostRows(plan)) {
      const recorded = new RecordedFile(plan, file, find);
      const columns = placesOf(file);
      for (const batch of scanFile({ ...recorded.text, layout: { ...recorded.text.layout } }, { tolerant: true })) {
        const marks = recorded.ledger.marks(batch.position, batch.count);
        for (let row = 0; row < batch.count; row++) {
          if (!isRemoval(marks[row * 2])) continue;
          const cells: string[] = header.map(() => '');
          batch.cells(row).forEach((cell, column) => {
            cells[columns[column] ?? cells.length] = cell;
          });
          const { reason = '' } = recorded.explainRemoval(marks[row * 2], marks[row * 2 + 1]);
          add([file.path, batch.sheetRows[row], reason, ...cells]);
        }
      }
    }
  });
  return guarded;
}

const REPORT_COLUMNS = ['file', 'step', 'rows before', 'rows after', 'removed', 'edited', 'status', 'new name', 'note'];
const NOT_COUNTED = 'not yet counted';

function reportRows(plan: Plan, file: PlannedFile): ReportCell[][] {
  const notes = [file.problem, ...file.warnings].flatMap((problem) => problem?.message ?? []).join(' ');
  const outcome = [file.status, (!file.problem && file.newPath) || '', notes];
  const all = [...plan.recipe.steps.entries()];
  const merging = all.find(([, step]) => !isRowStep(step))?.[0] ?? Infinity;
  const steps = all.filter(([index, step]) => isRowStep(step) && index > merging === Boolean(file.combined));
  if (!wasRead(file) || file.problem || steps.length === 0)
    return [[file.path, '', '', file.rowsOut ?? '', '', '', ...outcome]];
  let before = file.rowsIn ?? null;
  return steps.map(([index, step]) => {
    const removed = removedBy(index, file.rows, file.rowsIn ?? null);
    const cut = file.rows.cuts.find((each) => each.step === index);
    const after = cut?.row ?? (before === null || removed === null ? null : before - removed);
    const counts = [before, after, removed, file.rows.tallies[index].edited].map((count) => count ?? NOT_COUNTED);
    before = after;
    return [file.path, `${index + 1}. ${step.op}`, ...counts, ...outcome];
  });
}

/** What became of each file, with its rows before and after each step. */
export async function writeReport(plan: Plan, target: string): Promise<void> {
  await writeReportFile(target, REPORT_COLUMNS, (add) => {
    for (const file of plan.files) for (const cells of reportRows(plan, file)) add(cells);
  });
}
