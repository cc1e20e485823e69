import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { applySteps } from './apply-steps.ts';
import { type Bench, type Benchmark, DEFAULT_MEMORY_MB, inFolderOf, race } from './harness.ts';
import { BY_EMAIL } from './keys.ts';

const PEER = fileURLToPath(new URL('sheetjs-peer.js', import.meta.url));

export const sheetJs = (folder: string, ...task: string[]): string =>
  execFileSync(process.execPath, ['--max-old-space-size=8192', PEER, ...task], { cwd: folder, encoding: 'utf8' });

export function members({ folder }: Bench, rows: number): string {
  const location = path.join(folder, `${rows}-members.xlsx`);
  if (fs.existsSync(location)) return location;
  sheetJs(folder, 'make', `${location}.part`, `${rows}`);
  fs.renameSync(`${location}.part`, location);
  return location;
}

export const workbook: Benchmark = (bench) => {
  const rows = 500_000 * bench.scale;
  const files = { 'all.xlsx': members(bench, rows) };
  const outcome = (_: string, rowsOut: number | undefined): string => `${rowsOut} rows`;
  return race(bench, {
    what: `Dedupe a workbook of ${rows.toLocaleString('en')} rows by 10 columns ÷ SheetJS`,
    target: 0.3,
    memoryMb: DEFAULT_MEMORY_MB,
    ours: () =>
      applySteps(bench, { files, workbooks: 'whole', steps: [BY_EMAIL], memoryMb: DEFAULT_MEMORY_MB, outcome }),
    theirs: () =>
      inFolderOf(bench, files, async (folder) => JSON.parse(sheetJs(folder, 'dedupe', 'all.xlsx', 'out.xlsx'))),
  });
};
