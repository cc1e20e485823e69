import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { BenchApp } from './app.ts';
import { address, generated } from './data.ts';
import {
  type Bench,
  type Benchmark,
  DEFAULT_MEMORY_MB,
  inFolderOf,
  type Run,
  race,
  secondsOf,
  shell,
} from './harness.ts';

const FILES = 50;
const ROWS_IN_100_MB = 1_900_000;
/** A run takes milliseconds, so the median needs more of them. */
const ROUNDS_EACH = 5;

function filesOf(bench: Bench, rows: number): Record<string, string> {
  const location = generated(bench, 'export.csv', { header: 'id,email,joined,amount\n', rows }, (row, random) =>
    [row + 1, address(row), '2024-05-17', (random() * 100).toFixed(2)].join(),
  );
  return Object.fromEntries(Array.from({ length: FILES }, (_, number) => [`export-${number}.csv`, location]));
}

function digestOfFolder(folder: string, suffix: string): string {
  const hash = createHash('sha256');
  for (let number = 0; number < FILES; number++)
    hash.update(fs.readFileSync(path.join(folder, `export-${number}.csv${suffix}`)));
  return hash.digest('hex');
}

function previewTruncate(bench: Bench, app: BenchApp, files: Record<string, string>): Promise<Run> {
  return inFolderOf(bench, files, async (folder) => {
    let id = '';
    const seconds = await secondsOf(async () => {
      id = await app.preview(folder, { version: 1, steps: [{ op: 'truncate', rows: 200 }] });
    });
    const copies = path.join(folder, 'copies');
    await app.call('POST', `/jobs/${id}/apply`, { mode: 'copy', folder: copies });
    await app.until(id, 'applied');
    // Or its rows would still be counted while the peer runs.
    await app.call('DELETE', `/jobs/${id}`);
    return { seconds, outcome: digestOfFolder(copies, '') };
  });
}

export const truncate: Benchmark = (given) => {
  const bench = { ...given, rounds: given.rounds * ROUNDS_EACH };
  const [files, larger] = [1, 10].map((times) => filesOf(bench, ROWS_IN_100_MB * times * bench.scale));
  return BenchApp.use(bench.folder, DEFAULT_MEMORY_MB, async (app) => [
    ...(await race(bench, {
      what: `Preview 200 rows of ${FILES} files of ${100 * bench.scale} MB ÷ a head loop`,
      target: 2,
      ours: () => previewTruncate(bench, app, files),
      theirs: () =>
        inFolderOf(bench, files, async (folder) => ({
          seconds: await secondsOf(() => shell('for f in *.csv; do head -n 201 "$f" > "$f.cut"; done', folder)),
          outcome: digestOfFolder(folder, '.cut'),
        })),
    })),
    ...(await race(bench, {
      what: '  files ten times the size ÷ those',
      ours: () => previewTruncate(bench, app, larger),
      theirs: () => previewTruncate(bench, app, files),
    })),
  ]);
};
