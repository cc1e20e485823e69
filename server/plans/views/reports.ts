import { columnLabel } from '../../../shared/columns/header.ts';
import { loose } from '../../../shared/loose.ts';
import { factsOf } from '../../../shared/steps/index.ts';
import { isRemoval } from '../../engine/marks.ts';
import { writeReportFile } from '../../tables/report-writer.ts';
import { scanFile } from '../../tables/scan-file.ts';
import { type FindOriginal, inPlan, type Plan } from '../plan.ts';
import { flaggedExtent } from '../row-record.ts';
import { Ledger } from '../rows/ledger.ts';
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

/** Gives a batch's rows the words that list them, or none. */
type Lister = (
  recorded: RecordedFile,
  file: ReadFile,
) => (first: number, count: number) => (row: number) => string | undefined;

/** Some rows of some files as they were read, each with its file, its row number in Excel and its reason. */
async function writeRows(
  plan: Plan,
  target: string,
  find: FindOriginal,
  hasAny: (file: ReadFile) => unknown,
  lister: Lister,
): Promise<number> {
  function* files(): Generator<ReadFile> {
    for (const file of plan.files) if (wasRead(file) && !file.problem && hasAny(file)) yield file;
  }
  const { header, placesOf } = lineUp(files());
  const { guarded } = await writeReportFile(target, ['file', 'row', 'reason', ...header], (add) => {
    for (const file of files()) {
      const recorded = new RecordedFile(plan, file, find);
      const [columns, reasonsIn] = [placesOf(file), lister(recorded, file)];
      for (const batch of scanFile({ ...recorded.text, layout: { ...recorded.text.layout } }, { tolerant: true })) {
        const reasonOf = reasonsIn(batch.position, batch.count);
        for (let row = 0; row < batch.count; row++) {
          const reason = reasonOf(row);
          if (reason === undefined) continue;
          const cells: string[] = header.map(() => '');
          batch.cells(row).forEach((cell, column) => {
            cells[columns[column] ?? cells.length] = cell;
          });
          add([file.path, batch.sheetRows[row], reason, ...cells]);
        }
      }
    }
  });
  return guarded;
}

/** Returns how many cells it guarded. */
export function writeRemovedRows(plan: Plan, target: string, find: FindOriginal): Promise<number> {
  const lister: Lister = (recorded) => (first, count) => {
    const marks = recorded.ledger.marks(first, count);
    return (row) =>
      isRemoval(marks[row * 2])
        ? (recorded.explainRemoval(marks[row * 2], marks[row * 2 + 1]).reason ?? '')
        : undefined;
  };
  return writeRows(plan, target, find, (file) => file.rowsOut !== file.rowsIn, lister);
}

/** The rows that some step could not deal with. Returns how many cells it guarded. */
export function writeFlaggedRows(plan: Plan, target: string, find: FindOriginal): Promise<number> {
  const flaws = plan.recipe.steps.map((step) => factsOf(step).flaw?.(step));
  const lister: Lister = (_, { rows }) => {
    const ledgers = rows.tallies.map(({ flags }) => flags && new Ledger(flaggedExtent(rows), inPlan(plan, flags)));
    return (first, count) => {
      const marks = ledgers.map((ledger) => (ledger ? ledger.marks(first, count) : undefined));
      return (row) => {
        const found = flaws.filter((_, step) => marks[step]?.[row * 2]);
        return found.length > 0 ? `Has ${found.map((flaw) => flaw ?? 'something to check').join('; ')}` : undefined;
      };
    };
  };
  return writeRows(plan, target, find, (file) => file.rows.tallies.some(({ flags }) => flags), lister);
}
