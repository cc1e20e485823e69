import type { Problem } from '../../shared/problems.ts';
import type { Read } from '../../shared/recipe/read.ts';
import type { WorkingFile } from '../engine/working-file.ts';
import { safeName, splitName } from '../names/checks.ts';
import type { SourceFile } from '../sources/source-file.ts';

/** A workbook as it will be, under its own name. Its sheets, if they are inputs of their own, have no `result`. */
export interface WholeResult {
  /** Its name in the plan's folder. */
  result?: string;
  warnings: Problem[];
}

/** A selected file, and what the steps have made of it so far. */
export interface Input extends SourceFile {
  read: Read;
  /** There if some step reads rows, unless the file is empty. `rows.table` is what the row steps left. */
  rows?: WorkingFile;
  /** Of a workbook whose sheets are all asked for: their inputs, which follow it. It has no rows itself. */
  sheets?: Input[];
  /** Of such a sheet: its workbook's path. */
  sheetOf?: string;
  whole?: WholeResult;
  group?: string;
  /** Blocks the file, or with `isSkipped` skips it. */
  problem?: Problem;
  isSkipped?: boolean;
  /** Its rows cannot be read to the end, which a report tells and which blocks nothing. */
  isDamaged?: boolean;
  warnings: Problem[];
}

/** The path that new files are named after. A sheet's is like `sales - Jan.xlsx`. */
export function namesake({ path, sheetOf, read }: Input): string {
  return sheetOf === undefined ? path : `${splitName(sheetOf).stem} - ${safeName(String(read.sheet))}.xlsx`;
}
