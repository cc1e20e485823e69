import { longerThan } from '../../work/arrays.ts';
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
  #used = 0;
  #heldBytes = 0;
  /** A bit for each sheet row whose key comes again with another answer. */
  #disputed: Uint8Array = new Uint8Array(0);

  /** Call `release` when done. */
  constructor(context: StepContext) {
    this.#context = context;
    this.#spool = new Spool(() => context.scratch.newFile('answers'));
  }

  add(sheetRow: number, cells: string[]): void {
    const mostBytes = cells.reduce((bytes, cell) => bytes + 4 + cell.length * 3, CELLS);
    if (this.#used + mostBytes > this.#open.length) this.#turnPage(mostBytes);
    const [page, start] = [this.#open, this.#used];
    let at = start + CELLS;
    for (const cell of cells) at = page.writeUInt32LE(page.write(cell, at + 4), at) + page.readUInt32LE(at);
    page.writeUInt32LE(at - start, start);
    page.writeUInt32LE(sheetRow, start + SHEET_ROW);
    this.place = start + 1;
    this.#used = at;
  }

  get(page: number, place: number): { cells: string[]; sheetRow: number; isDisputed: boolean } {
    const held = this.#pages[page];
    const [bytes, start] = typeof held === 'number' ? [this.#read(held + place - 1), 0] : [held, place - 1];
    const cells: string[] = [];
    for (let at = start + CELLS, end = start + bytes.readUInt32LE(start); at < end; ) {
      const next = at + 4 + bytes.readUInt32LE(at);
      cells.push(bytes.toString('utf8', at + 4, next));
      at = next;
    }
    const sheetRow = bytes.readUInt32LE(start + SHEET_ROW);
    return { cells, sheetRow, isDisputed: ((this.#disputed[sheetRow >>> 3] ?? 0) & (1 << (sheetRow & 7))) !== 0 };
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
    this.page = this.#pages.push(this.#open) - 1;
    this.#used = 0;
  }
}
