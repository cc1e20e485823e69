import { columnLabel } from '../../../shared/columns/header.ts';
import { loose } from '../../../shared/loose.ts';
import { isRemoval } from '../../engine/marks.ts';
import { writeReportFile } from '../../tables/report-writer.ts';
import { scanFile } from '../../tables/scan-file.ts';
import type { FindOriginal, Plan } from '../plan.ts';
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
