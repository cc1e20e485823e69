import { LIMITS } from '../../shared/limits.ts';
import type { Layout } from '../tables/layout.ts';
import { RowBatch } from '../tables/row-batch.ts';
import { batchesOf } from '../tables/table.ts';
import type { Progress } from '../work/progress.ts';
import { Draft, type DraftOptions } from './draft.ts';
import type { Form, Link, Passed, Recorder } from './link.ts';
import { PassRecorder } from './recorder.ts';
import { adoptDraft, type WorkingFile } from './working-file.ts';

/** Rows of a batch that have come through the links. */
interface Arrived extends Passed {
  batch: RowBatch;
  /** No link changed them, so the batch can still be read. */
  isWhole: boolean;
}

interface Listening {
  recorders?: Recorder[];
  /** Called before rows that have changed go on. */
  onChange?(): Promise<void>;
}

/** An encoding belongs to the file, and may come to light only as it is read. */
function takeEncoding(layout: Layout, { encoding, encodingSettled }: Layout): void {
  Object.assign(layout, { encoding, encodingSettled });
}

/** Neighbouring steps that share one reading of a file, and one writing. Between them, rows stay in memory. */
export class Pass {
  readonly #file: WorkingFile;
  readonly #links: Link[] = [];
  /** For each link, a batch to read its rows again. */
  readonly #rereading: RowBatch[] = [];

  constructor(file: WorkingFile) {
    this.#file = file;
  }

  /** Of the rows that the links so far leave. */
  get form(): Form {
    return this.#links.at(-1)?.form ?? { layout: this.#file.table.layout, columnIds: this.#file.columnIds };
  }

  add(link: Link): void {
    this.#links.push(link);
  }

  /** The rows that the links so far leave. Nothing is written or marked. */
  async *look(progress: Progress, wantedCells?: number): AsyncGenerator<RowBatch> {
    const wanted = this.#links.length > 0 ? undefined : wantedCells;
    for await (const batch of batchesOf(this.#file.table, progress, wanted)) {
      for await (const arrived of this.#through(batch, 0, {})) {
        if (arrived.isWhole) yield arrived.batch;
        else yield* this.#reread(this.#links.length - 1, arrived.batch, arrived);
      }
    }
  }

  /** Nothing is written until a row or the header changes. */
  async run(options: DraftOptions): Promise<void> {
    const file = this.#file;
    const { layout, columnIds, top } = this.form;
    const recorders = this.#links.map((link) => new PassRecorder(file, link));
    const wantedCells = Math.max(...this.#links.map((link) => link.wantedCells ?? LIMITS.columns));
    let draft = top && new Draft({ ...file.table, layout }, options);
    options.progress.describe(`Checking ${file.path}`);
    try {
      if (top) draft?.write(top);
      for await (const batch of batchesOf(file.table, options.progress, wantedCells)) {
        const onChange = async (): Promise<void> => {
          if (draft) return;
          draft = new Draft(file.table, options);
          await draft.copyStart(batch.offset, batch.position);
        };
        for await (const arrived of this.#through(batch, 0, { recorders, onChange })) {
          draft?.writeRows(arrived.pieces, arrived.batch, arrived.verdicts?.marks);
        }
      }
      takeEncoding(layout, file.table.layout);
      if (draft) adoptDraft(file, await draft.finish());
    } catch (error) {
      await draft?.abandon();
      throw error;
    } finally {
      file.marks.flush();
    }
    file.columnIds = columnIds;
    if (top) file.isEdited = true;
    for (const recorder of recorders) recorder.finish();
  }

  async *#through(batch: RowBatch, from: number, listening: Listening): AsyncGenerator<Arrived> {
    for (let at = from; at < this.#links.length; at++) {
      const passed = await this.#links[at].work(batch, listening.recorders?.[at]);
      if (!passed) continue;
      await listening.onChange?.();
      if (at === this.#links.length - 1) yield { ...passed, batch, isWhole: false };
      else for (const next of this.#reread(at, batch, passed)) yield* this.#through(next, at + 1, listening);
      return;
    }
    yield { pieces: [batch.bytes.subarray(0, batch.byteLength)], batch, isWhole: true };
  }

  /** Finds the rows in what a link passed on, and gives each its origin. */
  *#reread(at: number, from: RowBatch, { pieces, verdicts }: Passed): Generator<RowBatch> {
    const { layout } = this.#links[at].form;
    takeEncoding(layout, this.#file.table.layout);
    this.#rereading[at] ??= new RowBatch(layout);
    const batch = this.#rereading[at];
    batch.part = from.part;
    let old = 0;
    for (const piece of pieces) {
      batch.load(piece, piece.length, true);
      for (let row = 0; row < batch.count; row++, old++) {
        while (verdicts?.isRemoved(old)) old++;
        batch.rows[row] = from.rows[old];
        batch.sheetRows[row] = from.sheetRows[old];
        batch.lines[row] = from.lines[old];
      }
      yield batch;
    }
  }
}
