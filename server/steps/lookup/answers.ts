import type { RowBatch } from '../../tables/row-batch.ts';
import { longerThan } from '../../work/arrays.ts';
import { copyBytes, viewOf } from '../../work/byte-builder.ts';
import { Spool } from '../../work/spool.ts';
import type { StepContext } from '../step-context.ts';

const PAGE_BYTES = 256 * 1024;
/** The rest of the budget is for the keys. */
const MOST_SHARE = 1 / 4;
// An answer is its length, its sheet row in the list, and then the length and UTF-8 of each cell.
const SHEET_ROW = 4;
const CELLS = 8;
const USUAL_BYTES = 256;

/** What the rows of a list give for their keys. Each is known by a page, and a place in it that is never 0. */
export class Answers {
  /** Where the answer that was last added lies. */
  page = 0;
  place = 0;
  readonly #context: StepContext;
  readonly #spool: Spool;
  /** A page, or its position on disk. */
  readonly #pages: (Buffer | number)[] = [];
  #open = Buffer.alloc(0);
  #view = viewOf(this.#open);
  #used = 0;
  #heldBytes = 0;
  /** A bit for each sheet row whose key comes again with another answer. */
  #disputed: Uint8Array = new Uint8Array(0);

  /** Call `release` when done. */
  constructor(context: StepContext) {
    this.#context = context;
    this.#spool = new Spool(() => context.scratch.newFile('answers'));
  }

  add(batch: RowBatch, row: number, columns: number[]): void {
    // A workbook's value may take more letters than it is saved with.
    const mostBytes = CELLS + columns.length * ((batch.ends[row] - batch.starts[row]) * 3 + 32);
    if (this.#used + mostBytes > this.#open.length) this.#turnPage(mostBytes);
    const [view, start] = [this.#view, this.#used];
    let at = start + CELLS;
    for (const column of columns) {
      const end = this.#addCell(batch, row, column, at + 4);
      view.setUint32(at, end - at - 4, true);
      at = end;
    }
    view.setUint32(start, at - start, true);
    view.setUint32(start + SHEET_ROW, batch.sheetRows[row], true);
    this.place = start + 1;
    this.#used = at;
  }

  get(page: number, place: number): { cells: string[]; sheetRow: number; isDisputed: boolean } {
    const held = this.#pages[page];
    const bytes = typeof held === 'number' ? this.#read(held + place - 1) : held;
    const start = typeof held === 'number' ? 0 : place - 1;
    const cells: string[] = [];
    for (let at = start + CELLS, end = start + bytes.readUInt32LE(start); at < end; ) {
      const next = at + 4 + bytes.readUInt32LE(at);
      cells.push(bytes.toString('utf8', at + 4, next));
      at = next;
    }
    const sheetRow = bytes.readUInt32LE(start + SHEET_ROW);
    const isDisputed =
      sheetRow >>> 3 < this.#disputed.length && (this.#disputed[sheetRow >>> 3] & (1 << (sheetRow & 7))) !== 0;
    return { cells, sheetRow, isDisputed };
  }

  dispute(sheetRow: number): void {
    this.#disputed = longerThan(this.#disputed, sheetRow >>> 3);
    this.#disputed[sheetRow >>> 3] |= 1 << (sheetRow & 7);
  }

  release(): void {
    this.#context.budget.giveBack(this.#heldBytes);
    this.#heldBytes = 0;
    this.#spool.remove();
  }

  /** Returns where it ends. */
  #addCell(batch: RowBatch, row: number, column: number, at: number): number {
    if (column >= batch.cellCount(row)) return at;
    const start = batch.cellStart(row, column);
    const { quote, skipSpaces } = batch.grammar;
    const isItsText = batch.codec.name === 'utf-8' && !skipSpaces && batch.text[start] !== quote;
    if (isItsText) return copyBytes(batch.view, start, batch.cellEnd(row, column), this.#view, at);
    return at + this.#open.write(batch.keyText(row, column), at);
  }

  #read(position: number): Buffer {
    const start = Buffer.allocUnsafe(USUAL_BYTES);
    this.#spool.readAt(start, position);
    if (start.readUInt32LE() <= USUAL_BYTES) return start;
    const whole = Buffer.allocUnsafe(start.readUInt32LE());
    this.#spool.readAt(whole, position);
    return whole;
  }

  #turnPage(leastBytes: number): void {
    const { budget } = this.#context;
    const full = this.#open;
    const hasRoom = this.#heldBytes + full.length <= budget.bytes * MOST_SHARE && full.length <= budget.available;
    if (hasRoom) {
      budget.giveBack(this.#heldBytes);
      this.#heldBytes += full.length;
      budget.take(this.#heldBytes);
    } else this.#pages[this.page] = this.#spool.append(full.subarray(0, this.#used)).position;
    if (hasRoom || leastBytes > full.length) this.#open = Buffer.allocUnsafeSlow(Math.max(PAGE_BYTES, leastBytes));
    this.#view = viewOf(this.#open);
    this.page = this.#pages.push(this.#open) - 1;
    this.#used = 0;
  }
}
