import v8 from 'node:v8';
import vm from 'node:vm';

const WORTH_COLLECTING_BYTES = 16 * 1024 * 1024;
const MOST_HEAP_GROWTH_BYTES = 64 * 1024 * 1024;
const FILES_BETWEEN_LOOKS = 512;
let gc: (() => void) | undefined;
let filesSeen = 0;
let leastHeapBytes = Infinity;

function collect(): void {
  v8.setFlagsFromString('--expose-gc');
  gc ??= vm.runInNewContext('gc') as () => void;
  gc();
}

/** V8 frees a dropped buffer whenever it likes, which may be after the next one has broken the memory budget. */
export function collectDropped(bytes: number): void {
  if (bytes >= WORTH_COLLECTING_BYTES) collect();
}

/** For what a task drops as it ends: once its answer has been sent. */
export function collectDroppedSoon(bytes: number): void {
  if (bytes >= WORTH_COLLECTING_BYTES) setTimeout(collect).unref();
}

/** Call after reading each of many files. Left alone, V8 lets its heap grow to four times what is in use. */
export function collectAfterFile(): void {
  if (++filesSeen % FILES_BETWEEN_LOOKS !== 0) return;
  const heapBytes = (): number => v8.getHeapStatistics().used_heap_size;
  leastHeapBytes = Math.min(leastHeapBytes, heapBytes());
  if (heapBytes() - leastHeapBytes < MOST_HEAP_GROWTH_BYTES) return;
  collect();
  leastHeapBytes = heapBytes();
}
