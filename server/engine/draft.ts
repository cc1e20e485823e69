import { asciiBytes } from '../tables/encodings.ts';
import type { PartStarts } from '../tables/parts/parts.ts';
import type { RowBatch } from '../tables/row-batch.ts';
import { batchesOf, ORIGIN_WORDS, type Table } from '../tables/table.ts';
import { FileWriter } from '../work/file-writer.ts';
import { removeOwnFile } from '../work/patience.ts';
import { onlyCancel, type Progress } from '../work/progress.ts';
import type { Scratch } from '../work/scratch.ts';

export interface DraftOptions {
  scratch: Scratch;
  progress: Progress;
  /** Something will read the draft's rows again, and must know where they came from. */
  keepsOrigins: boolean;
}

/** A new version of a table being written: the same mark, titles and header, then the rows that a step passes on. */
export class Draft {
  readonly #table: Table;
  readonly #options: DraftOptions;
  readonly #content: FileWriter;
  readonly #origins: FileWriter | undefined;
  readonly #rowBreaks: number[] = [];
  readonly #parts: PartStarts = {};
  readonly #lineEnds: { cr: Buffer; lf: Buffer };
  #pendingOrigins = new Uint32Array(1024 * ORIGIN_WORDS);
  #pendingWords = 0;
  #endsInCr = false;

  constructor(table: Table, options: DraftOptions) {
    this.#table = table;
    this.#options = options;
    this.#lineEnds = { cr: asciiBytes(table.layout, '\r'), lf: asciiBytes(table.layout, '\n') };
    this.#content = new FileWriter(options.scratch.newFile('rows'));
    this.#origins = options.keepsOrigins ? new FileWriter(options.scratch.newFile('origins')) : undefined;
  }

  /** Copies the table up to `offset`, where its row number `rows` begins. */
  async copyStart(offset: number, rows: number): Promise<void> {
    const { location, origins, rowBreaks = [], parts: { data, footer } = {} } = this.#table;
    if (data) this.#parts.data = Math.min(data, offset);
    if (footer !== undefined && footer < offset) this.#parts.footer = footer;
    const cancellable = onlyCancel(this.#options.progress);
    this.#content.copyFrom(location, offset, () => cancellable.advance(0));
    this.#rowBreaks.push(...rowBreaks.filter((rowBreak) => rowBreak < offset));
    // Not known without looking, and a needless break is harmless.
    this.#endsInCr = true;
    if (!this.#origins || rows === 0) return;
    if (origins) return this.#origins.copyFrom(origins, rows * ORIGIN_WORDS * 4);
    for await (const batch of batchesOf({ ...this.#table, survey: undefined }, cancellable)) {
      for (let row = 0; row < Math.min(batch.count, rows - batch.position); row++) this.#noteOriginOf(batch, row);
      if (batch.position + batch.count >= rows) break;
    }
  }

  /** Appends whole rows or blank lines. Call `noteOrigin` once for each row. */
  write(bytes: Buffer): void {
    if (bytes.length === 0) return;
    const { cr, lf } = this.#lineEnds;
    // A CR that comes to stand before a blank line's LF would read as one line end, and the blank row would vanish.
    if (this.#endsInCr && lf.compare(bytes, 0, Math.min(lf.length, bytes.length)) === 0)
      this.#rowBreaks.push(this.#content.size);
    this.#content.write(bytes);
    this.#endsInCr = bytes.length >= cr.length && cr.compare(bytes, bytes.length - cr.length) === 0;
  }

  /** Appends what is left of a batch: the rows that have no mark. */
  writeRows(pieces: Buffer[], batch: RowBatch, marks?: Uint32Array): void {
    if (batch.part === 'footer') this.#parts.footer ??= this.#content.size;
    for (const piece of pieces) this.write(piece);
    if (batch.part === 'header') this.#parts.data = this.#content.size;
    if (this.#origins) for (let row = 0; row < batch.count; row++) if (!marks?.[row]) this.#noteOriginOf(batch, row);
  }

  #noteOriginOf(batch: RowBatch, row: number): void {
    this.noteOrigin(batch.rows[row], batch.sheetRows[row], batch.lines[row]);
  }

  noteOrigin(row: number, sheetRow: number, line: number): void {
    if (!this.#origins) return;
    if (this.#pendingWords === this.#pendingOrigins.length) this.#flushOrigins();
    this.#pendingOrigins[this.#pendingWords++] = row;
    this.#pendingOrigins[this.#pendingWords++] = sheetRow;
    this.#pendingOrigins[this.#pendingWords++] = line;
  }

  async finish(): Promise<Table> {
    this.#flushOrigins();
    await this.#content.close();
    await this.#origins?.close();
    const { name, layout, tolerant } = this.#table;
    const { location, size } = this.#content;
    return {
      name,
      layout,
      tolerant,
      location,
      bytes: size,
      origins: this.#origins?.location,
      rowBreaks: this.#rowBreaks,
      parts: this.#parts,
    };
  }

  async abandon(): Promise<void> {
    await this.#content.abandon();
    await this.#origins?.abandon();
    for (const writer of [this.#content, this.#origins]) if (writer) removeOwnFile(writer.location);
  }

  #flushOrigins(): void {
    this.#origins?.write(this.#pendingOrigins.subarray(0, this.#pendingWords));
    this.#pendingWords = 0;
  }
}

/** Writes a draft with `fill`, and leaves nothing behind if that fails. */
export async function writeDraft(
  table: Table,
  options: DraftOptions,
  fill: (draft: Draft) => Promise<void>,
): Promise<Table> {
  const draft = new Draft(table, options);
  try {
    await fill(draft);
    return await draft.finish();
  } catch (error) {
    await draft.abandon();
    throw error;
  }
}
