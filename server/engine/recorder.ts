import type { RowBatch } from '../tables/row-batch.ts';
import type { MarkLog } from '../work/mark-log.ts';
import type { Flags } from './flags.ts';
import type { Link, Recorder } from './link.ts';
import { editMark, removalMark } from './marks.ts';
import type { Done } from './stage.ts';
import type { Verdicts } from './verdicts.ts';
import type { WorkingFile } from './working-file.ts';

/** Marks rows as a pass meets them, and counts them only once it has come to its end. */
export class PassRecorder implements Recorder {
  readonly #file: WorkingFile;
  readonly #link: Link;
  readonly #done: Done = { removed: 0, edited: 0, flagged: 0 };

  constructor(file: WorkingFile, link: Link) {
    this.#file = file;
    this.#link = link;
  }

  removed(batch: RowBatch, rows: Uint32Array, { marks, references }: Verdicts): void {
    const log = this.#file.marks;
    for (let at = 0; at < rows.length; at++) log.mark(batch.rows[rows[at]], marks[rows[at]], references[rows[at]]);
    this.#done.removed += rows.length;
  }

  edited(batch: RowBatch, row: number): void {
    this.#file.marks.mark(batch.rows[row], editMark(this.#link.step), 0);
    this.#done.edited++;
  }

  flagged(batch: RowBatch, { flagged }: Flags): void {
    const { step, form } = this.#link;
    const done = this.#done;
    let log: MarkLog | undefined;
    for (let row = 0; row < flagged.length; row++) {
      if (flagged[row] === 0) continue;
      log ??= this.#flagLog();
      log.mark(batch.rows[row], removalMark(step), form.columnIds[flagged[row] - 1] ?? 0);
      done.firstFlagged = Math.min(done.firstFlagged ?? Infinity, batch.sheetRows[row]);
      done.flagged++;
    }
  }

  finish(): void {
    const { removed, edited, flagged } = this.#done;
    const tally = this.#file.tallies[this.#link.step];
    tally.removed += removed;
    tally.edited += edited;
    if (flagged > 0) tally.flagged = (tally.flagged ?? 0) + flagged;
    this.#file.flags.get(this.#link.step)?.flush();
    this.#link.done?.(this.#done);
  }

  #flagLog(): MarkLog {
    const { flags, marks } = this.#file;
    const log = flags.get(this.#link.step) ?? marks.another();
    flags.set(this.#link.step, log);
    return log;
  }
}
