import type { Summary } from '../../../shared/api/plans.ts';
import type { Report } from '../../../shared/api/reports.ts';
import type { Problem } from '../../../shared/problems.ts';
import type { Group } from '../../../shared/recipe/select.ts';
import type { StepOutcome } from '../../engine/stage.ts';
import type { Reach } from '../../sources/paths.ts';
import type { Layout } from '../../tables/layout.ts';
import type { PartStarts } from '../../tables/parts/parts.ts';
import type { Scratch } from '../../work/scratch.ts';
import type { StepContext } from '../step-context.ts';

export interface OutputContext extends StepContext {
  reach: Reach;
  group: Group | undefined;
  /** For files that Apply will still need. */
  kept: Scratch;
  /** Other steps go on with its files. */
  feedsSteps: boolean;
  /** Something stands at this path of the source. */
  isTaken(path: string): boolean;
}

/** Rows of text in a file from `context.scratch`. */
export interface MadeTable {
  location: string;
  layout: Layout;
  /** How many of its cells got a `'`, so that no spreadsheet runs them. */
  guarded?: number;
  parts?: PartStarts;
}

/** One start of a program. */
export interface Run {
  /** The paths of its files in the source. */
  files: string[];
  /** What it is given: the files themselves, or what the row steps left of them. */
  locations: string[];
}

/** Runs as an earlier release stored them. */
export interface KeptRuns {
  /** A file in the plan's folder, with a line of JSON for each. */
  name: string;
  length: number;
}

export interface NewFile {
  /** Relative to the source, with `/`. The planner checks that it is allowed, and warns if it replaces a file. */
  path: string;
  /** Its content, which becomes a workbook if `path` names one. None where it is only written at Apply. */
  text?: MadeTable;
  /** The same rows as a workbook, where the step can write a better one than their text gives. */
  workbook?: string;
  /** Its number of rows, where they are read just as those of `madeFrom` are. */
  rows?: number;
  /** Its rows again, with more columns that only the page shows. */
  details?: MadeTable;
  report?: Report;
  /** What Apply runs to fill it. */
  program?: { command: string[]; runs: Run[] | KeptRuns };
  madeFrom?: string;
  group?: string;
  warnings?: Problem[];
}

export interface OutputOutcome extends StepOutcome {
  files: NewFile[];
  commands?: Summary['commands'];
  groups?: Summary['groups'];
}
