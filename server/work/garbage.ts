import v8 from 'node:v8';
import vm from 'node:vm';

const WORTH_COLLECTING_BYTES = 16 * 1024 * 1024;
const MOST_GROWTH_BYTES = 24 * 1024 * 1024;
const CALLS_BETWEEN_LOOKS = 1024;
const LONG_ROW_BYTES = 32 * 1024;
const PASSING_BYTES = 4 * 1024 * 1024;
const MOST_SHARED_BYTES = 4 * 1024 * 1024;
const SOON_MS = 2000;
let soon: NodeJS.Timeout | undefined;
type Collector = (options?: { type: 'minor' }) => void;
let gc: Collector | undefined;
let calls = 0;
let passedBytes = 0;
let sharedBytes = 0;
let leastBytes = Infinity;

const heapBytes = (): number => v8.getHeapStatistics().used_heap_size;

function heapAndBufferBytes(): number {
  const { used_heap_size: heap, external_memory: buffers } = v8.getHeapStatistics();
  return heap + buffers;
}

function collector(): Collector {
  if (!gc) v8.setFlagsFromString('--expose-gc');
  gc ??= vm.runInNewContext('gc') as Collector;
  return gc;
}

function collect(): void {
  clearTimeout(soon);
  soon = undefined;
  collector()();
}

/** Call with the size of each buffer that is soon dropped. A quick collection frees those, and saves a long pause later. */
export function collectPassing(bytes: number): void {
  passedBytes += bytes;
  if (passedBytes < PASSING_BYTES) return;
  passedBytes = 0;
  collector()({ type: 'minor' });
  collectIfGrown();
}

/** V8 frees a dropped buffer whenever it likes, which may be after the next one has broken the memory budget. */
export function collectDropped(bytes: number): void {
  if (bytes >= WORTH_COLLECTING_BYTES) collect();
}

/** V8 does not count shared memory, and would let any amount of it pile up. */
export function collectDroppedShared(bytes: number): void {
  sharedBytes += bytes;
  if (sharedBytes < MOST_SHARED_BYTES) return;
  sharedBytes = 0;
  collect();
}

/** For what a task drops as it ends. Not at once: the next preview often follows, and runs slower on a shrunken heap. */
export function collectDroppedSoon(bytes: number): void {
  if (bytes < WORTH_COLLECTING_BYTES) return;
  clearTimeout(soon);
  soon = setTimeout(collect, SOON_MS).unref();
}

/** Before a task begins: collects what the last one dropped, unless the heap is no larger than this. */
export function collectLeftovers(mostBytes: number): void {
  if (soon && heapBytes() > mostBytes) collect();
}

/** Left alone, V8 lets its heap grow to four times what is in use. */
export function collectIfGrown(): void {
  const bytes = heapAndBufferBytes();
  leastBytes = Math.min(leastBytes, bytes);
  if (bytes - leastBytes < Math.max(MOST_GROWTH_BYTES, leastBytes / 4)) return;
  collect();
  leastBytes = heapAndBufferBytes();
}

/** Call for each of many files or items. */
export function collectNowAndThen(): void {
  if (++calls % CALLS_BETWEEN_LOOKS === 0) collectIfGrown();
}

/** Call after work on a row, a line or a cell, with its size. Copies of long ones outlive V8's quick collections. */
export function collectAfterRow(bytes: number): void {
  if (bytes >= LONG_ROW_BYTES) collectIfGrown();
}
