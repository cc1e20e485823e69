import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { FilesPage } from '../../shared/api/plans.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { BenchApp } from './app.ts';
import { type Benchmark, DEFAULT_MEMORY_MB, inFolderOf, type Run, race, secondsOf } from './harness.ts';

const FILES = 70_000;
const TARGET = 3;

const nameOf = (number: number): string => `old_${400_000 + number}_run.job`;

const RENAME: RecipeInput = {
  version: 1,
  steps: [{ op: 'rename', rules: [{ rule: 'replace', find: 'old_', with: 'new_' }] }],
};

function moveByList(files: number): RecipeInput {
  const values = Array.from({ length: files / 2 }, (_, number) => `${400_000 + number * 2}`);
  return { version: 1, select: { nameInList: { values } }, steps: [{ op: 'move', to: 'retry' }] };
}

const digestOfNames = (folder: string): string =>
  createHash('sha256').update(fs.readdirSync(folder).sort().join('/')).digest('hex');

/** Until the page has its first rows. */
async function preview(app: BenchApp, folder: string, recipe: RecipeInput, share = 1): Promise<Run> {
  const start = performance.now();
  const id = await app.preview(folder, recipe);
  const { total } = await app.call<FilesPage>('GET', `/jobs/${id}/files?show=changes&limit=100`);
  const seconds = (performance.now() - start) / 1000;
  await app.call('DELETE', `/jobs/${id}`);
  return { seconds, outcome: `${total / share} files` };
}

async function listAndStat(folder: string): Promise<Run> {
  let files = 0;
  const seconds = await secondsOf(() => {
    for (const name of fs.readdirSync(folder)) if (fs.statSync(path.join(folder, name)).isFile()) files++;
  });
  return { seconds, outcome: `${files} files` };
}

function renameAll(folder: string, files: string[], from: string, to: string): void {
  for (const name of files) {
    fs.renameSync(path.join(folder, name.replace('old_', from)), path.join(folder, name.replace('old_', to)));
  }
}

/** Times a renaming, notes its result, and puts the old names back for the next run. */
async function timedRenaming(folder: string, files: string[], work: () => unknown): Promise<Run> {
  const seconds = await secondsOf(work);
  const outcome = digestOfNames(folder);
  renameAll(folder, files, 'new_', 'old_');
  return { seconds, outcome };
}

export const names: Benchmark = (bench) => {
  const files = Array.from({ length: Math.ceil((FILES * bench.scale) / 2) * 2 }, (_, number) => nameOf(number));
  const count = files.length.toLocaleString('en');
  return inFolderOf(bench, {}, (folder) => {
    for (const name of files) fs.writeFileSync(path.join(folder, name), '');
    return BenchApp.use(bench.folder, DEFAULT_MEMORY_MB, async (app) => [
      ...(await race(bench, {
        what: `Preview renaming ${count} files ÷ a loop of stats`,
        target: TARGET,
        ours: () => preview(app, folder, RENAME),
        theirs: () => listAndStat(folder),
      })),
      ...(await race(bench, {
        what: '  moving the half that is on a list ÷ that loop',
        target: TARGET,
        ours: () => preview(app, folder, moveByList(files.length), 1 / 2),
        theirs: () => listAndStat(folder),
      })),
      ...(await race(bench, {
        what: `Apply ${count} renames ÷ a loop of renames`,
        target: TARGET,
        async ours() {
          const id = await app.preview(folder, RENAME);
          return timedRenaming(folder, files, () => app.apply(id));
        },
        theirs: () => timedRenaming(folder, files, () => renameAll(folder, files, 'old_', 'new_')),
      })),
    ]);
  });
};
