// Peak memory with workbooks of each kind, each in a fresh app.
import path from 'node:path';
import { BenchApp } from './app.ts';
import { writeXls, writeXlsb } from './binary-workbooks.ts';
import { type Bench, type Benchmark, type Figure, inFolderOf } from './harness.ts';
import { BY_EMAIL } from './keys.ts';
import { members } from './members.ts';
import { expectSame, peakOf, smallBudget } from './peaks.ts';
import { type WriteRows, writeExcelXml, writeOds, writeWebPage } from './text-workbooks.ts';

type WriteMembers = (location: string, rows: number) => unknown;

const ofMembers =
  (write: WriteRows): WriteMembers =>
  (location, rows) =>
    write(location, members(rows));

/** Each has so many rows as make about 20 MB, or else come near its limit. */
const KINDS: [name: string, write: WriteMembers, rows: number][] = [
  ['binary.xls', writeXls, 130_000],
  ['binary.xlsb', writeXlsb, 350_000],
  ['open.ods', ofMembers(writeOds), 125_000],
  ['web page.xls', ofMembers(writeWebPage), 110_000],
  ['XML.xls', ofMembers(writeExcelXml), 40_000],
];

function dedupe(bench: Bench, memoryMb: number, name: string, write: (location: string) => unknown): Promise<Figure[]> {
  return inFolderOf(bench, {}, async (folder) => {
    await write(path.join(folder, name));
    return BenchApp.use(bench.folder, memoryMb, async (app) => {
      const figures: Figure[] = [];
      const preview = (): Promise<string> => app.preview(folder, { version: 1, steps: [BY_EMAIL] });
      const { summary } = await app.job(await peakOf(app, figures, `Dedupe ${name}`, preview));
      expectSame(name, (summary?.rowsOut ?? 0) / (summary?.rowsIn ?? 0), 4 / 5);
      return figures;
    });
  });
}

export const otherWorkbooks: Benchmark = async (bench) => {
  const figures: Figure[] = [];
  for (const [name, write, rows] of KINDS) {
    const count = Math.ceil((rows * bench.scale) / 5) * 5;
    figures.push(...(await dedupe(bench, smallBudget(bench), name, (location) => write(location, count))));
  }
  return figures;
};
