import { LIMITS } from '../../../shared/limits.ts';
import { ProblemError } from '../../../shared/problems.ts';
import { collectAfterRow, collectIfGrown } from '../../work/garbage.ts';
import { makeRoomForRow } from '../../work/row-room.ts';
import type { Row, RowRun } from './workbook.ts';

const RUN_CHARACTERS = 256 * 1024;

/** Call as a row grows. Like a row of text, it counts against the budget and has a limit. `name` is for messages. */
export function holdRow(characters: number, name: string): void {
  if (characters > LIMITS.rowBytes) {
    const message = `${name} has a row of more than ${LIMITS.rowBytes / 2 ** 20} MB, which is the most that a row can hold.`;
    throw new ProblemError('too-large', message);
  }
  makeRoomForRow(characters);
  collectAfterRow(characters);
}

/** A few cells can share much text, so their rows are made only as they are needed, in runs that are cut by length. */
export function* inRuns(rows: Iterable<Row>, share: number): Generator<RowRun> {
  const run: Row[] = [];
  let characters = 0;
  for (const row of rows) {
    run.push(row);
    for (const { value } of row.cells) characters += value.length;
    if (characters < RUN_CHARACTERS) continue;
    yield { rows: run.splice(0), share };
    collectIfGrown();
    characters = 0;
  }
  yield { rows: run, share };
}
