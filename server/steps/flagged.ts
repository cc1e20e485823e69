import type { Problem, ProblemCode } from '../../shared/problems.ts';
import { factsOf, type RowStep } from '../../shared/steps/index.ts';
import type { Flags } from '../engine/flags.ts';
import type { Done, StepFile } from '../engine/stage.ts';
import type { RowBatch } from '../tables/row-batch.ts';

const QUOTED_CHARACTERS = 40;

export const quotedStart = (text: string): string =>
  `“${text.trim().slice(0, QUOTED_CHARACTERS)}${text.trim().length > QUOTED_CHARACTERS ? '…' : ''}”`;

export const rowsHave = (count: number): string =>
  count === 1 ? '1 row has' : `${count.toLocaleString('en')} rows have`;

/** Flags the rows that a step could not deal with, and gives one warning for them all. */
export class Flagger {
  readonly #step: RowStep;
  #first: { text: string; sheetRow: number; line: number } | undefined;

  constructor(step: RowStep) {
    this.#step = step;
  }

  /** The warning quotes the first cell, or what `textOf` gives for its row. */
  flag(
    flags: Flags,
    batch: RowBatch,
    row: number,
    column: number,
    textOf?: (batch: RowBatch, row: number) => string,
  ): void {
    flags.flag(row, column);
    this.#first ??= {
      text: textOf?.(batch, row) ?? batch.cell(row, column),
      sheetRow: batch.sheetRows[row],
      line: batch.lines[row],
    };
  }

  warn(file: StepFile, { flagged }: Done, code: ProblemCode, effect: string): void {
    if (!this.#first || flagged === 0) return;
    const { text, sheetRow, line } = this.#first;
    const example = `${flagged === 1 ? ':' : ', such as'} ${text.trim() ? quotedStart(text) : 'a blank'} in row ${sheetRow}`;
    const warning: Problem = {
      code,
      line,
      message: `In ${file.path}, ${rowsHave(flagged)} ${factsOf(this.#step).flaw?.(this.#step)}${example}. ${effect}`,
    };
    file.warn(warning);
  }
}
