import type { Layout } from '../tables/layout.ts';
import type { RowBatch } from '../tables/row-batch.ts';
import type { Flags } from './flags.ts';
import type { Done } from './stage.ts';
import type { Verdicts } from './verdicts.ts';

/** What is left of a batch after a step. */
export interface Passed {
  /** Whole rows, cut wherever a CR comes to stand before a blank row's LF, since those would read as one line end. */
  pieces: Buffer[];
  /** Unless every row stays. */
  verdicts?: Verdicts;
}

/** A table's start and columns, which a map may change. */
export interface Form {
  layout: Layout;
  /** See `WorkingFile`. */
  columnIds: number[];
  /** The mark, titles and header, where they are no longer those of the table being read. */
  top?: Buffer;
}

/** One step's part in a pass over one file. */
export interface Link {
  step: number;
  /** Of the rows that it passes on. */
  form: Form;
  wantedCells?: number;
  /** Undefined where the batch goes on as it is. Without a `record`, it is only a look. */
  work(batch: RowBatch, record?: Recorder): Promise<Passed | undefined>;
  done?(done: Done): void;
}

/** Writes down what a step did to the rows of a batch. */
export interface Recorder {
  removed(batch: RowBatch, rows: Uint32Array, verdicts: Verdicts): void;
  edited(batch: RowBatch, row: number): void;
  flagged(batch: RowBatch, flags: Flags): void;
}

const LF = 0x0a;
const CR = 0x0d;

/** Whether a row of plain lines is blank and ends in LF, and the row that comes to stand above it ends in CR. */
export const wouldJoin = ({ layout, text, ends }: RowBatch, above: number, nextStart: number): boolean =>
  layout.format === 'lines' && above >= 0 && text[ends[above] - 1] === CR && text[nextStart] === LF;

export const cutAt = (bytes: Buffer, cuts: number[]): Buffer[] =>
  [0, ...cuts].map((start, at) => bytes.subarray(start, cuts[at]));
