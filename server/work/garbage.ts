// Key tables are most of the memory budget, and V8 frees a dropped one whenever it likes.
import v8 from 'node:v8';
import vm from 'node:vm';

const WORTH_COLLECTING_BYTES = 16 * 1024 * 1024;
const MOST_SHARED_BYTES = 4 * 1024 * 1024;
let gc: (() => void) | undefined;
let sharedBytes = 0;

function collect(): void {
  if (!gc) v8.setFlagsFromString('--expose-gc');
  gc ??= vm.runInNewContext('gc') as () => void;
  gc();
}

/** Frees a big buffer before the next one breaks the budget. */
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
