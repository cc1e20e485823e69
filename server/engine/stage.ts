import type { ListUse } from '../../shared/api/plans.ts';
import type { Likeness } from '../../shared/api/similar.ts';
import type { Problem } from '../../shared/problems.ts';
import type { Column } from '../../shared/recipe/fields.ts';
import type { RowContent } from '../../shared/recipe/row-content.ts';
import type { Layout } from '../tables/layout.ts';
import type { RowBatch } from '../tables/row-batch.ts';
import type { Table } from '../tables/table.ts';
import type { Typing } from '../tables/workbooks/writing/typed-values.ts';
import type { ByteBuilder } from '../work/byte-builder.ts';
import type { CellChanges } from './cell-changes.ts';
import type { FoundRow } from './find-rows.ts';
import type { Recoding } from './recode.ts';
import type { Verdicts } from './verdicts.ts';

// All that a row step sees of the engine.

/** A file as the steps above leave it. To block it, throw a `ProblemError`. */
export interface StepFile {
  readonly path: string;
  /** Its place among the job's files. */
  readonly number: number;
  readonly table: { name: string; layout: Layout };
  /** The rows as they were read. A batch's `rows`, `sheetRows` and `lines` always count those. */
  readonly source: Table;
  /** Finds columns, from 0, and notes them as those that the step looks at, for its reasons. */
  looksAt(columns: Column[]): number[];
  /** The rows that a person's decisions are about, by their content in the source. It takes a pass of its own. */
  findRows(contents: RowContent[]): Promise<FoundRow[]>;
  /** Says that the step writes these columns as numbers or dates, so that in a workbook they become real ones. */
  types(columns: number[], typing: Typing): void;
  warn(warning: Problem): void;
  /** A look at the rows before the work begins, such as to learn how a column writes its dates. It may stop early. */
  look(wantedCells?: number): AsyncGenerator<RowBatch>;
}

/** What one pass did to one file, in rows. */
export interface Done {
  removed: number;
  edited: number;
  flagged: number;
  /** The sheet row of the first flagged row. */
  firstFlagged?: number;
}

export type Judge = (batch: RowBatch, verdicts: Verdicts) => void | Promise<void>;

/**
 * A later step's `look` shows rows to the sieves and maps above it once more. So in a stage of those kinds, keep no
 * count between batches: flag rows, and take the count from `done`.
 */
export interface Sieve {
  judge: Judge;
  /** Sees the verdicts once the rows that the recipe keeps have been spared. */
  settled?(batch: RowBatch, verdicts: Verdicts): void;
  /** It looks at only so many of a row's first cells. */
  wantedCells?: number;
  done?(done: Done): void;
}

/** The engine moves cells as the step's `shape` says. `map` gives the text of those that are new or different. */
export interface Mapper {
  map?(batch: RowBatch, cells: CellChanges): void | Promise<void>;
  done?(done: Done): void;
}

/** Adds a row's key to `key`. Rows are ordered as those bytes are. */
export type WriteKey = (batch: RowBatch, row: number, key: ByteBuilder) => void;

/** A file that a step may go through as often as it needs. Each change is one pass. */
export interface WholeFile extends StepFile {
  readonly table: Table;
  /** Once it has one, the file is blocked. See `eachFile`. */
  problem?: Problem;
  /** One of the stage's `passes`, which changes nothing. */
  batches(wantedCells?: number): AsyncGenerator<RowBatch>;
  sieve(sieve: Sieve): Promise<void>;
  map(mapper: Mapper): Promise<void>;
  /** Writes the rows with another separator or encoding. */
  recode(recoding: Recoding): Promise<void>;
  /** Reads nothing past them. */
  keepFirst(rows: number): Promise<void>;
  /** Two passes. Rows whose keys tie keep their order. */
  sortBy(writeKey: WriteKey): Promise<void>;
}

/** Texts that verdicts refer to by their second number. */
export type Labels = (string | undefined)[];

/** What a step has to say beyond what it did to each file. */
export interface StepOutcome {
  list?: ListUse;
  labels?: Labels;
  likeness?: Likeness;
  /** The groups that `likeness` counts, each as JSON. */
  groupLines?: string[];
  notes?: Problem[];
  slips?: Record<string, string>;
}

interface AnyStage {
  /** Asked for once every file is done. */
  outcome?(): StepOutcome;
  /** Always called at the end. */
  release?(): void;
}

/** Neighbouring maps and sieves share one pass over each file. A step that may have to spill is `whole`. */
export type Stage = AnyStage &
  (
    | { kind: 'map'; open(file: StepFile): Mapper | Promise<Mapper> }
    | { kind: 'sieve'; open(file: StepFile): Sieve | Promise<Sieve> }
    | {
        kind: 'whole';
        passes: number;
        /** It goes through a file again after changing it. */
        rereads?: boolean;
        run(files: WholeFile[]): Promise<void>;
      }
  );
