import type { Cut, StaleCells, StepTally } from '../engine/working-file.ts';
import type { Layout } from '../tables/layout.ts';
import type { PartStarts } from '../tables/parts/parts.ts';
import type { SurveyFiles } from '../tables/survey.ts';

/** How to find the rows of a file again. Names are of files in the plan's folder. */
export interface TableRecord extends SurveyFiles {
  layout: Layout;
  parts?: PartStarts;
  /** All its rows; or, while truncate is still counting, those that are known. */
  rows: number;
  /** In place of `places`, in a plan of format 1 or 2. */
  index?: string;
  /** The rows as text, unless they are the result itself. */
  content?: string;
}

/** What the steps left of a file whose cells or columns they changed. */
export interface ResultRecord extends TableRecord {
  content: string;
  /** See `WorkingFile`. */
  columnIds: number[];
  /** After a sort: for each row of the source, its place in the result, as a little-endian uint32. */
  order?: string;
}

/** What happened to each row of a source file. */
export interface RowRecord extends TableRecord {
  /** The rows, unless they lie in the source: a workbook's sheet as CSV, or a combined file. */
  sheetCopy?: string;
  /** The marks of the rows above the cuts, unless none has one. */
  ledger?: string;
  /** Not in plans before format 4, whose edits are made again when they are shown. */
  result?: ResultRecord;
  stale?: StaleCells;
  cuts: Cut[];
  tallies: StepTally[];
}

/** The rows above every cut. */
export const rowsAboveCuts = ({ cuts, rows }: Pick<RowRecord, 'cuts' | 'rows'>): number => cuts.at(-1)?.row ?? rows;

/** The rows that a ledger of flags covers. */
export const flaggedExtent = (record: RowRecord): Pick<RowRecord, 'cuts' | 'rows'> => ({
  rows: rowsAboveCuts(record),
  cuts: [],
});

/** How many rows a step removed; null if it cut off rows that are not yet counted. */
export function removedBy(step: number, { cuts, tallies }: RowRecord, rowsIn: number | null): number | null {
  const cut = cuts.findIndex((each) => each.step === step);
  if (cut < 0) return tallies[step]?.removed ?? 0;
  const before = cut === 0 ? rowsIn : cuts[cut - 1].row;
  return before === null ? null : before - cuts[cut].row;
}
