import fs from 'node:fs';
import { type Problem, type ProblemCode, ProblemError } from '../../shared/problems.ts';
import type { SourceFile } from '../sources/source-file.ts';
import type { OpenedTable } from '../tables/open-table.ts';
import type { Survey } from '../tables/survey.ts';
import type { Table } from '../tables/table.ts';
import { sumOf } from '../work/arrays.ts';
import type { MarkLog } from '../work/mark-log.ts';

/** From this row of the source on, every row that is left was removed by this step. */
export interface Cut {
  row: number;
  step: number;
}

/** What one step did to one file. */
export interface StepTally {
  removed: number;
  edited: number;
  /** The cells that the step looked at, from 0. Whole rows unless given. */
  keyColumns?: number[];
}

/** A file on its way through the steps. */
export interface WorkingFile extends SourceFile {
  /** Its place among the job's files. */
  number: number;
  /** The rows as they were read. */
  source: OpenedTable & { survey: Survey };
  /** The rows as the steps so far have left them. */
  table: Table;
  marks: MarkLog;
  /** In the order of the steps, and so ever earlier in the file. */
  cuts: Cut[];
  tallies: StepTally[];
  /** The new text of a workbook's cells, by sheet row and then by column. */
  cellEdits: Map<number, Map<number, string>>;
  warnings: Problem[];
  /** Once it has one, the file is blocked and no later step sees it. */
  problem?: Problem;
}

export const bytesOfTables = (files: WorkingFile[]): number => sumOf(files, (file) => file.table.bytes);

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
  if (file.table !== file.source) for (const old of [location, origins]) if (old) fs.rmSync(old, { force: true });
  file.table = draft;
}
