import v8 from 'node:v8';
import vm from 'node:vm';

const WORTH_COLLECTING_BYTES = 16 * 1024 * 1024;
let collect: (() => void) | undefined;

/** V8 frees a dropped buffer whenever it likes, which may be after the next one has broken the memory budget. */
export function collectDropped(bytes: number): void {
  if (bytes < WORTH_COLLECTING_BYTES) return;
  v8.setFlagsFromString('--expose-gc');
  collect ??= vm.runInNewContext('gc') as () => void;
  collect();
}
