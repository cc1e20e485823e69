import type { BenchApp } from './app.ts';
import { type Bench, type Figure, OVERHEAD_MB } from './harness.ts';

/** A small budget shows what is held outside it. */
const SMALL_MEMORY_MB = 128;
export const smallBudget = ({ memoryMb = SMALL_MEMORY_MB }: Bench): number => memoryMb;

/** Does the work, and adds a figure for the most that the app has taken by its end. */
export async function peakOf<Result>(
  app: BenchApp,
  figures: Figure[],
  what: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const start = performance.now();
  const result = await work();
  const detail = `${((performance.now() - start) / 1000).toPrecision(3)} s`;
  figures.push({ what, value: await app.peakMb(), unit: 'MB', target: app.memoryMb + OVERHEAD_MB, detail });
  return result;
}

export function expectSame(what: string, found: unknown, wanted: unknown): void {
  if (found !== wanted) throw new Error(`Wrong result for ${what}: ${found}, and not ${wanted}.`);
}
