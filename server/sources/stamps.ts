import fs from 'node:fs';
import type { Stamp } from '../work/stamp.ts';

const STAMP_NUMBERS = 4;

/** The stamps of files as plain numbers, which pass quickly between threads. */
export function stampNumbers(locations: string[]): Float64Array {
  const numbers = new Float64Array(locations.length * STAMP_NUMBERS);
  locations.forEach((location, file) => {
    const at = file * STAMP_NUMBERS;
    try {
      const { size, mtimeMs, ctimeMs, ino } = fs.lstatSync(location);
      numbers[at] = size;
      numbers[at + 1] = mtimeMs;
      numbers[at + 2] = ctimeMs;
      numbers[at + 3] = ino;
    } catch {
      numbers[at] = -1;
    }
  });
  return numbers;
}

/** Undefined for a file that the system would not tell about. */
export function stampsIn(numbers: Float64Array): (Stamp | undefined)[] {
  const stamps: (Stamp | undefined)[] = [];
  for (let at = 0; at < numbers.length; at += STAMP_NUMBERS) {
    const size = numbers[at];
    stamps.push(
      size < 0 ? undefined : { size, mtimeMs: numbers[at + 1], ctimeMs: numbers[at + 2], ino: numbers[at + 3] },
    );
  }
  return stamps;
}
