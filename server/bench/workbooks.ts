// Reads and writes a large workbook beside SheetJS: node dist/server/bench/workbooks.js [rows]
// Each task runs in a process of its own, so that its peak memory is its own.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { WorkBook } from '@e965/xlsx';
import { copySheetAsCsv, writeKeptRows } from '../tables/workbooks/index.ts';
import { NO_PROGRESS } from '../work/progress.ts';

const [rowsGiven = '500000', task, folder] = process.argv.slice(2);
const rows = Number(rowsGiven);
const SHEET = 'Members';
const HEADER = ['id', 'email', 'name', 'town', 'zip', 'joined', 'paid', 'barcode', 'active', 'note'];

const inFolder = (name: string): string => path.join(folder, name);
const source = (): { location: string; name: string; sheet: string } => ({
  location: inFolder('source.xlsx'),
  name: 'source.xlsx',
  sheet: SHEET,
});
const loadSheetJs = (): Promise<typeof import('@e965/xlsx')> => import('@e965/xlsx');

function member(id: number): unknown[] {
  const formatted = (v: number, z: string): object => ({ t: 'n', v, z });
  const numbers = [
    formatted((id * 31) % 99_999, '00000'),
    formatted(40_000 + (id % 5000), 'dd/mm/yyyy'),
    formatted(((id * 7919) % 1e6) / 100, '#,##0.00'),
  ];
  return [
    id,
    `member${id}@example.com`,
    `Zoë Müller ${id}`,
    `Town ${id % 900}`,
    ...numbers,
    4e12 + id,
    id % 3 > 0,
    `Order ${id}, sent`,
  ];
}

async function save(book: WorkBook, name: string): Promise<void> {
  fs.writeFileSync(
    inFolder(name),
    (await loadSheetJs()).write(book, { type: 'buffer', bookSST: true, compression: true }),
  );
}

async function readWithSheetJs(): Promise<WorkBook> {
  return (await loadSheetJs()).read(fs.readFileSync(source().location), { dense: true, cellNF: true, cellHTML: false });
}

const TASKS: Record<string, () => Promise<unknown>> = {
  async 'make the workbook'(): Promise<void> {
    const { utils } = await loadSheetJs();
    const cells = [HEADER, ...Array.from({ length: rows }, (_, index) => member(index + 1))];
    await save(utils.book_new(utils.aoa_to_sheet(cells, { dense: true }), SHEET), source().name);
  },
  'Tidybatch: first 1,000 rows': () => copySheetAsCsv(source(), inFolder('first.csv'), NO_PROGRESS, 1000),
  'Tidybatch: read as CSV': () => copySheetAsCsv(source(), inFolder('ours.csv'), NO_PROGRESS),
  async 'SheetJS: read as CSV'(): Promise<void> {
    const { utils } = await loadSheetJs();
    fs.writeFileSync(inFolder('theirs.csv'), utils.sheet_to_csv((await readWithSheetJs()).Sheets[SHEET]));
  },
  'Tidybatch: read, reverse, write'(): Promise<void> {
    const sheetRows = Uint32Array.from({ length: rows + 1 }, (_, index) => rows + 1 - index);
    return writeKeptRows(source(), inFolder('ours.xlsx'), { sheetRows, edits: new Map() }, NO_PROGRESS);
  },
  async 'SheetJS: read, reverse, write'(): Promise<void> {
    const book = await readWithSheetJs();
    book.Sheets[SHEET]['!data']?.reverse();
    await save(book, 'theirs.xlsx');
  },
};

if (task) {
  const start = performance.now();
  await TASKS[task]();
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const processor = ((userCPUTime + systemCPUTime) / 1e6).toFixed(1);
  console.log(`${task}: ${seconds} s (${processor} s of processor time), peak memory ${Math.round(maxRSS / 1024)} MB`);
} else {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'tidybatch-bench-'));
  try {
    for (const name of Object.keys(TASKS)) {
      const heap = name.startsWith('Tidybatch') ? [] : ['--max-old-space-size=8192'];
      const command = [...heap, fileURLToPath(import.meta.url), rowsGiven, name, scratch];
      if (spawnSync(process.execPath, command, { stdio: 'inherit' }).status !== 0) throw new Error(`"${name}" failed.`);
    }
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
