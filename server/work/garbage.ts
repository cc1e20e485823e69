import v8 from 'node:v8';
import vm from 'node:vm';

const WORTH_COLLECTING_BYTES = 16 * 1024 * 1024;
const MOST_HEAP_GROWTH_BYTES = 64 * 1024 * 1024;
const FILES_BETWEEN_LOOKS = 512;
const SOON_MS = 2000;
let soon: NodeJS.Timeout | undefined;
let gc: (() => void) | undefined;
let filesSeen = 0;
let leastHeapBytes = Infinity;

const heapBytes = (): number => v8.getHeapStatistics().used_heap_size;

function collect(): void {
  clearTimeout(soon);
  soon = undefined;
  v8.setFlagsFromString('--expose-gc');
  gc ??= vm.runInNewContext('gc') as () => void;
  gc();
}

/** V8 frees a dropped buffer whenever it likes, which may be after the next one has broken the memory budget. */
export function collectDropped(bytes: number): void {
  if (bytes >= WORTH_COLLECTING_BYTES) collect();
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

/** Call after reading each of many files. Left alone, V8 lets its heap grow to four times what is in use. */
export function collectAfterFile(): void {
  if (++filesSeen % FILES_BETWEEN_LOOKS !== 0) return;
  leastHeapBytes = Math.min(leastHeapBytes, heapBytes());
  if (heapBytes() - leastHeapBytes < MOST_HEAP_GROWTH_BYTES) return;
  collect();
  leastHeapBytes = heapBytes();
}
