import { ByteBuilder, viewOf } from '../work/byte-builder.ts';
import type { Progress } from '../work/progress.ts';
import type { Scratch } from '../work/scratch.ts';
import { Spool } from '../work/spool.ts';
import { compareKeys, type RecordCursor, recordEnd } from './sort-records.ts';

const PIECE_BYTES = 256 * 1024;
const size = new Uint32Array(1);

/** Sorted records on disk, in pieces of whole records. Each piece follows its size. */
interface Run {
  start: number;
  end: number;
  /** What reading it takes in memory. */
  largestBytes: number;
}

/** The place that a merge has reached in a run. */
interface Cursor {
  number: number;
  /** What is left of the run on disk. */
  rest: Pick<Run, 'start' | 'end'>;
  bytes: Buffer;
  view: DataView;
  at: number;
  end: number;
}

const comesBefore = (a: Cursor, b: Cursor): boolean =>
  (compareKeys(a.view, a.at, b.view, b.at) || a.number - b.number) < 0;

function siftDown(heap: Cursor[]): void {
  for (let parent = 0, child = 1; child < heap.length; parent = child, child = child * 2 + 1) {
    if (child + 1 < heap.length && comesBefore(heap[child + 1], heap[child])) child++;
    if (!comesBefore(heap[child], heap[parent])) return;
    const lower = heap[parent];
    heap[parent] = heap[child];
    heap[child] = lower;
  }
}

/** Returns false at the end of the run. */
function loadPiece(cursor: Cursor, spool: Spool): boolean {
  const { rest } = cursor;
  if (rest.start === rest.end) return false;
  rest.start += spool.readAt(size, rest.start);
  spool.read({ position: rest.start, bytes: size[0] }, cursor.bytes);
  rest.start += size[0];
  Object.assign(cursor, { at: 0, end: size[0] });
  return true;
}

class MergedRecords implements RecordCursor {
  view: DataView = viewOf(Buffer.alloc(0));
  at = -1;
  readonly #spool: Spool;
  readonly #heap: Cursor[];

  constructor(runs: Run[], spool: Spool) {
    this.#spool = spool;
    this.#heap = runs
      .map(({ start, end, largestBytes }, number): Cursor => {
        const bytes = Buffer.allocUnsafe(largestBytes);
        return { number, rest: { start, end }, bytes, view: viewOf(bytes), at: 0, end: 0 };
      })
      .filter((cursor) => loadPiece(cursor, spool))
      .sort((a, b) => (comesBefore(a, b) ? -1 : 1));
  }

  next(): boolean {
    const heap = this.#heap;
    if (this.at >= 0 && heap.length > 0) {
      const taken = heap[0];
      taken.at = recordEnd(taken.view, taken.at);
      if (taken.at === taken.end && !loadPiece(taken, this.#spool)) {
        heap[0] = heap[heap.length - 1];
        heap.pop();
      }
      siftDown(heap);
    }
    if (heap.length === 0) return false;
    this.view = heap[0].view;
    this.at = heap[0].at;
    return true;
  }
}

/** Neighbours that can be read together, so that merging each group keeps the sort stable. */
function groupsOf(runs: Run[], mostBytes: number): Run[][] {
  const groups: Run[][] = [[]];
  let bytes = 0;
  for (const run of runs) {
    if (bytes + run.largestBytes > mostBytes && groups[groups.length - 1].length > 1) {
      groups.push([]);
      bytes = 0;
    }
    groups[groups.length - 1].push(run);
    bytes += run.largestBytes;
  }
  return groups;
}

/** The part of a sort that is on disk. */
export class SortedRuns {
  readonly #scratch: Scratch;
  readonly #progress: Progress;
  #spool: Spool;
  #runs: Run[] = [];

  /** Call `remove` when done. */
  constructor(scratch: Scratch, progress: Progress) {
    this.#scratch = scratch;
    this.#progress = progress;
    this.#spool = this.#newSpool();
  }

  get isEmpty(): boolean {
    return this.#runs.length === 0;
  }

  /** Takes records that are in order. */
  add(records: RecordCursor): void {
    const run: Run = { start: this.#spool.size, end: this.#spool.size, largestBytes: 0 };
    const piece = new ByteBuilder();
    const flush = (): void => {
      this.#progress.advance(0);
      this.#spool.append(Uint32Array.of(piece.length));
      this.#spool.append(piece.written());
      run.end = this.#spool.size;
      run.largestBytes = Math.max(run.largestBytes, piece.length);
      piece.length = 0;
    };
    while (records.next()) {
      piece.copy(records.view, records.at, recordEnd(records.view, records.at));
      if (piece.length >= PIECE_BYTES) flush();
    }
    if (piece.length > 0) flush();
    this.#runs.push(run);
  }

  /** Every record in order. Runs that would take more to read at once are merged in rounds. */
  merged(mostBytes: number): RecordCursor {
    for (;;) {
      const [spool, groups] = [this.#spool, groupsOf(this.#runs, mostBytes)];
      if (groups.length === 1) return new MergedRecords(this.#runs, spool);
      [this.#spool, this.#runs] = [this.#newSpool(), []];
      try {
        for (const group of groups) this.add(new MergedRecords(group, spool));
      } finally {
        spool.remove();
      }
    }
  }

  remove(): void {
    this.#spool.remove();
  }

  #newSpool(): Spool {
    return new Spool(() => this.#scratch.newFile('runs'));
  }
}
