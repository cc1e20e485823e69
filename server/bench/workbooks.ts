import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { BenchApp } from './app.ts';
import { writeBareXls, writeXls, writeXlsb } from './binary-workbooks.ts';
import { type Bench, type Benchmark, DEFAULT_MEMORY_MB, type Figure, inFolderOf, race } from './harness.ts';
import { applyStep, BY_EMAIL } from './keys.ts';
import { expectSame, peakOf, smallBudget } from './peaks.ts';
import { writeExcelXml, writeOds, writeWebPage } from './text-workbooks.ts';

const PEER = fileURLToPath(new URL('sheetjs-peer.js', import.meta.url));

const sheetJs = (folder: string, ...task: string[]): string =>
  execFileSync(process.execPath, ['--max-old-space-size=8192', PEER, ...task], { cwd: folder, encoding: 'utf8' });

function members({ folder }: Bench, rows: number): string {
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
    memoryMb: DEFAULT_MEMORY_MB,
    ours: () => applyStep(bench, { files, step: BY_EMAIL, memoryMb: DEFAULT_MEMORY_MB, outcome }),
    theirs: () =>
      inFolderOf(bench, files, async (folder) => JSON.parse(sheetJs(folder, 'dedupe', 'all.xlsx', 'out.xlsx'))),
  });
};

/** Each has so many rows as come near its limit. */
const OTHER_KINDS: [name: string, write: (location: string, rows: number) => unknown, rows: number][] = [
  ['binary.xls', writeXls, 580_000],
  ['bare sheet.xls', writeBareXls, 580_000],
  ['binary.xlsb', writeXlsb, 350_000],
  ['open.ods', writeOds, 125_000],
  ['web page.xls', writeWebPage, 690_000],
  ['XML.xls', writeExcelXml, 230_000],
];

/** Peak memory with the other kinds of workbook, each in a fresh app. */
export const otherWorkbooks: Benchmark = async (bench) => {
  const figures: Figure[] = [];
  for (const [name, write, rows] of OTHER_KINDS) {
    await inFolderOf(bench, {}, async (folder) => {
      await write(path.join(folder, name), Math.ceil((rows * bench.scale) / 5) * 5);
      await BenchApp.use(bench.folder, smallBudget(bench), async (app) => {
        const dedupe = (): Promise<string> => app.preview(folder, { version: 1, steps: [BY_EMAIL] });
        const { summary } = await app.job(await peakOf(app, figures, `Dedupe ${name}`, dedupe));
        expectSame(name, (summary?.rowsOut ?? 0) / (summary?.rowsIn ?? 0), 4 / 5);
      });
    });
  }
  return figures;
};
