import { setImmediate } from 'node:timers/promises';
import type { DiffQuery } from '../../../shared/api/plans.ts';
import { isEdit, isRemoval, placesOfMarks, removalMark } from '../../engine/marks.ts';
import { bytesOf, readFully, withOpenFile } from '../../work/file-io.ts';
import { writeFile } from '../../work/file-writer.ts';
import type { MarkLog } from '../../work/mark-log.ts';
import type { Progress } from '../../work/progress.ts';
import { type RowRecord, rowsAboveCuts } from '../row-record.ts';
import { BLOCK_ROWS, BlockCounts, NEIGHBOURS } from './block-counts.ts';

// A ledger file holds the two numbers of each row above the cuts, and then its block counts, as little-endian uint32.
const ROW_BYTES = 8;
const WINDOW_ROWS = 1 << 20;

type View = DiffQuery['show'];
type Extent = Pick<RowRecord, 'rows' | 'cuts'>;

export interface MarkedRow {
  /** From 0. */
  row: number;
  mark: number;
  reference: number;
  /** In the `changes` view: a run of unchanged rows begins here. */
  startsFold: boolean;
}

const places = new Uint32Array(BLOCK_ROWS);

/** Adds a block's changed rows to the counts, and returns how many of them were edited. */
function countMarks(block: Uint32Array, firstRow: number, counts: BlockCounts): number {
  const marked = placesOfMarks(block, 2, places);
  let edited = 0;
  for (let at = 0; at < marked.length; at++) {
    const isEdited = isEdit(block[marked[at] * 2]);
    counts.addChanged(firstRow + marked[at], !isEdited);
    if (isEdited) edited++;
  }
  return edited;
}

/** Returns how many rows were edited and stay. */
export async function writeLedger(location: string, log: MarkLog, extent: Extent, progress: Progress): Promise<number> {
  const rows = rowsAboveCuts(extent);
  const counts = new BlockCounts(rows);
  let edited = 0;
  progress.expect(rows);
  await writeFile(location, async (writer) => {
    let start = 0;
    for (const window of log.windows(rows, WINDOW_ROWS)) {
      for (let row = 0; row < window.length / 2; row += BLOCK_ROWS) {
        edited += countMarks(window.subarray(row * 2, (row + BLOCK_ROWS) * 2), start + row, counts);
      }
      start += window.length / 2;
      writer.write(window);
      progress.advance(window.length / 2);
      // Lets finished writes hand their buffers back.
      if (start < rows) await setImmediate();
    }
    if (extent.cuts.length > 0) counts.addChanged(rows, false);
    writer.write(counts.numbers);
  });
  return edited;
}

/** What happened to each row of a file, and which rows each view of its diff shows. */
export class Ledger {
  readonly #extent: Extent;
  readonly #location: string | undefined;
  /** Every row from here on is removed by a cut. */
  readonly #tail: number;
  readonly #counts: Uint32Array;

  constructor(extent: Extent, location: string | undefined) {
    this.#extent = extent;
    this.#location = location;
    this.#tail = rowsAboveCuts(extent);
    const counts = new BlockCounts(this.#tail);
    if (extent.cuts.length > 0) counts.addChanged(this.#tail, false);
    this.#counts = counts.numbers;
    this.#read(this.#counts, this.#tail * ROW_BYTES);
  }

  /** The two numbers of each of these rows. A cut also covers rows that are not yet counted. */
  marks(start: number, count: number): Uint32Array {
    const marks = new Uint32Array(count * 2);
    const [from, to] = [Math.max(start, 0), Math.min(start + count, this.#tail)];
    if (from < to) this.#read(marks.subarray((from - start) * 2, (to - start) * 2), from * ROW_BYTES);
    for (let row = Math.max(start, this.#tail); row < start + count && this.#extent.cuts.length > 0; row++) {
      marks[(row - start) * 2] = removalMark(this.#extent.cuts.find((cut) => row >= cut.row)?.step ?? 0);
    }
    return marks;
  }

  /** How many items of the view lie above a row. */
  countAbove(view: View, row: number): number {
    const block = Math.floor(Math.min(row, this.#tail) / BLOCK_ROWS);
    let count = view === 'kept' ? 0 : Math.max(0, row - this.#tail);
    for (let earlier = 0; earlier < block; earlier++) count += this.#countIn(view, earlier);
    return count + this.#items(view, block * BLOCK_ROWS, Math.min(row, this.#tail)).length;
  }

  /** For rows in ascending order: how many rows that stay lie above each. */
  keptAbove(rows: number[]): number[] {
    let [next, kept] = [-BLOCK_ROWS, 0];
    return rows.map((row) => {
      if (row - next >= BLOCK_ROWS) [next, kept] = [row, this.countAbove('kept', row)];
      const marks = this.marks(next, row - next);
      for (let at = 0; at < marks.length; at += 2) if (!isRemoval(marks[at])) kept++;
      next = row;
      return kept;
    });
  }

  page(view: View, offset: number, limit: number): MarkedRow[] {
    const page: MarkedRow[] = [];
    let toSkip = offset;
    for (let block = 0; block * BLOCK_ROWS < this.#tail && page.length < limit; block++) {
      const count = this.#countIn(view, block);
      if (count > toSkip) {
        const items = this.#items(view, block * BLOCK_ROWS, Math.min((block + 1) * BLOCK_ROWS, this.#tail));
        page.push(...items.slice(toSkip, toSkip + limit - page.length));
      }
      toSkip = Math.max(0, toSkip - count);
    }
    const start = this.#tail + toSkip;
    return [...page, ...this.#items(view, start, Math.min(start + limit - page.length, this.#extent.rows))];
  }

  #countIn(view: View, block: number): number {
    const rows = Math.min(BLOCK_ROWS, this.#tail - block * BLOCK_ROWS);
    if (view === 'all') return rows;
    if (view === 'changes') return this.#counts[block * 2 + 1];
    return view === 'removed' ? this.#counts[block * 2] : rows - this.#counts[block * 2];
  }

  #items(view: View, start: number, end: number): MarkedRow[] {
    if (start >= end) return [];
    const margin = NEIGHBOURS + 1;
    const marks = this.marks(start - margin, end - start + 2 * margin);
    const isNearChange = (at: number): boolean => {
      for (let near = at - NEIGHBOURS; near <= at + NEIGHBOURS; near++) if (marks[near * 2] !== 0) return true;
      return false;
    };
    const items: MarkedRow[] = [];
    for (let row = start, at = margin; row < end; row++, at++) {
      const mark = marks[at * 2];
      const startsFold = view === 'changes' && !isNearChange(at);
      if (startsFold && row > 0 && !isNearChange(at - 1)) continue;
      if (view === (isRemoval(mark) ? 'kept' : 'removed')) continue;
      items.push({ row, mark, reference: marks[at * 2 + 1], startsFold });
    }
    return items;
  }

  #read(into: Uint32Array, position: number): void {
    if (this.#location)
      withOpenFile(this.#location, 'r', (descriptor) => readFully(descriptor, bytesOf(into), position));
  }
}
