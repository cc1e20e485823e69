import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { BenchApp } from './app.ts';
import { type Bench, inFolderOf, type Run, secondsOf, syncedCopy } from './harness.ts';

interface Work extends Omit<RecipeInput, 'version'> {
  files: Record<string, string>;
  memoryMb: number;
  /** Looks at the folder once the job is applied. */
  outcome(folder: string, rowsOut: number | undefined): string | Promise<string>;
}

/** From posting the job until it is applied, in a fresh app so that no list is in memory yet. */
export function applySteps(bench: Bench, { files, memoryMb, outcome, ...recipe }: Work): Promise<Run> {
  return inFolderOf(
    bench,
    files,
    (folder) =>
      BenchApp.use(bench.folder, memoryMb, async (app) => {
        let id = '';
        const seconds = await secondsOf(async () => {
          id = await app.apply(await app.preview(folder, { version: 1, ...recipe }));
        });
        return {
          seconds,
          peakMb: await app.peakMb(),
          outcome: await outcome(folder, (await app.job(id)).summary?.rowsOut),
        };
      }),
    syncedCopy,
  );
}
