import { type Problem, type ProblemCode, ProblemError } from '../../shared/problems.ts';
import type { SourceFile } from '../sources/source-file.ts';
import type { OpenedTable } from '../tables/open-table.ts';
import type { Survey } from '../tables/survey.ts';
import type { Table } from '../tables/table.ts';
import type { Typing } from '../tables/workbooks/writing/typed-values.ts';
import { sumOf } from '../work/arrays.ts';
import type { MarkLog } from '../work/mark-log.ts';
import { removeOwnFile } from '../work/patience.ts';

/** From this row of the source on, every row that is left was removed by this step. */
export interface Cut {
  row: number;
  step: number;
}

/** What one step did to one file. */
export interface StepTally {
  removed: number;
  edited: number;
  /** The source's cells that the step looked at, from 0. Whole rows unless given. */
  keyColumns?: number[];
  /** What those columns were called at that step. Not in plans before format 4. */
  keyNames?: string[];
  flagged?: number;
  /** In a plan: a ledger of the flagged rows, each with the id of its column. */
  flags?: string;
}

/** The result's cells whose formulas are left to be worked out again. */
export interface StaleCells {
  /** A file in the plan's folder. For each of `columns` it has a bit for each sheet row; then the same by the result's rows. */
  name: string;
  columns: number[];
  /** Of each list of bits. */
  bytes: number;
}

/** A file on its way through the steps. */
export interface WorkingFile extends SourceFile {
  /** Its place among the job's files. */
  number: number;
  /** The rows as they were read. */
  source: OpenedTable & { survey: Survey };
  /** Of a combined file: the column that names each row's file, and so is no part of the row's content. */
  sourceColumn?: string;
  /** The rows as the steps so far have left them. */
  table: Table;
  marks: MarkLog;
  /** In the order of the steps, and so ever earlier in the file. */
  cuts: Cut[];
  tallies: StepTally[];
  /** For each step that flagged any rows. */
  flags: Map<number, MarkLog>;
  /** For each column of `table`: its place in the source, or for a new one, a number past those. */
  columnIds: number[];
  nextColumnId: number;
  /** Cells or columns have changed, so a row that stays no longer reads as in the source. */
  isEdited: boolean;
  isReordered: boolean;
  /** By their ids: the columns that a step made numbers or dates, which a workbook can hold as such. */
  typings: Map<number, Typing>;
  stale?: StaleCells;
  warnings: Problem[];
  /** Once it has one, the file is blocked and no later step sees it. */
  problem?: Problem;
}

export function startWork(
  file: SourceFile & { number: number },
  source: WorkingFile['source'],
  steps: number,
  marks: MarkLog,
): WorkingFile {
  const { path, location, stamp, number } = file;
  const { width } = source.layout;
  return {
    path,
    location,
    stamp,
    number,
    source,
    table: source,
    marks,
    cuts: [],
    tallies: Array.from({ length: steps }, () => ({ removed: 0, edited: 0 })),
    flags: new Map(),
    columnIds: Array.from({ length: width }, (_, column) => column),
    nextColumnId: width,
    isEdited: false,
    isReordered: false,
    typings: new Map(),
    warnings: [],
  };
}

/** For each column: its place in the source, unless it is new. */
export const originsOf = (columnIds: number[], sourceWidth: number): (number | null)[] =>
  columnIds.map((id) => (id < sourceWidth ? id : null));

export function failIfBlocked(files: { problem?: Problem; isSkipped?: boolean }[]): void {
  const blocked = files.find((file) => file.problem && !file.isSkipped);
  if (blocked?.problem) throw ProblemError.from(blocked.problem);
}

export const bytesOfTables = (files: { table: Table }[]): number => sumOf(files, (file) => file.table.bytes);

/** These would strike every file alike, so they end the job. */
const ENDS_THE_JOB: ProblemCode[] = ['slow-pattern', 'disk-full', 'invalid-recipe', 'interrupted'];

/** The problem in an error that blocks one file. Any other error is thrown again. */
export function problemOfFile(error: unknown): Problem {
  if (error instanceof ProblemError && !ENDS_THE_JOB.includes(error.problem.code)) return error.problem;
  throw error;
}

/** Does the work for each file in turn. A bad file blocks only itself. */
export async function eachFile<File extends { problem?: Problem }>(
  files: Iterable<File>,
  work: (file: File) => void | Promise<void>,
): Promise<void> {
  for (const file of files) {
    try {
      if (!file.problem) await work(file);
    } catch (error) {
      file.problem = problemOfFile(error);
    }
  }
}

/** Puts a step's draft in place of the file's rows, and frees the draft before it. */
export function adoptDraft(file: WorkingFile, draft: Table): void {
  const { location, origins } = file.table;
  if (file.table !== file.source) for (const old of [location, origins]) if (old) removeOwnFile(old);
  file.table = draft;
}
