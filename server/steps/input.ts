import type { Problem } from '../../shared/problems.ts';
import type { Read } from '../../shared/recipe/read.ts';
import type { WorkingFile } from '../engine/working-file.ts';
import type { SourceFile } from '../sources/source-file.ts';

/** A selected file, and what the steps have made of it so far. */
export interface Input extends SourceFile {
  read: Read;
  /** There if some step reads rows, unless the file is empty. `rows.table` is what the row steps left. */
  rows?: WorkingFile;
  group?: string;
  /** Blocks the file, or with `isSkipped` skips it. */
  problem?: Problem;
  isSkipped?: boolean;
  /** Its rows cannot be read to the end, which a report tells and which blocks nothing. */
  isDamaged?: boolean;
  warnings: Problem[];
}
