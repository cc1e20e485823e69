import fs from 'node:fs';
import path from 'node:path';
import type { StepInput } from '../../shared/recipe/recipe.ts';
import { BenchApp } from './app.ts';
import { type Bench, type Benchmark, DEFAULT_MEMORY_MB, type Figure, inFolderOf, OVERHEAD_MB } from './harness.ts';
import { expectSame, peakOf, SMALL_MEMORY_MB } from './peaks.ts';

const SHORT_ROWS = 20;
/** The copies of a longer row come on top of the bound. */
const MOST_BOUNDED_MB = 4;
const output = 'out.csv';

const STEPS: Record<string, StepInput> = {
  dedupe: { op: 'dedupe', columns: ['text'] },
  suppress: { op: 'suppress', columns: ['text'], list: { values: ['short 1'] } },
  filter: { op: 'filter', action: 'remove', test: { contains: { values: ['short'] } } },
  truncate: { op: 'truncate', rows: 1, from: 'end' },
  replace: { op: 'replace', find: 'Leeds', with: 'York' },
  sort: { op: 'sort', by: [{ column: 'text' }] },
  words: { op: 'words', output },
  compare: { op: 'compare', by: 'rows', output },
};

/** The hardest kind of long cell: JSON, full of quotes and numbers, with letters that take two bytes in a string. */
function writeRows(location: string, rows: number, megabytes: number): void {
  const record = '{""name"": ""Zoë Łukasz 1207"", ""town"": ""Leeds""} ';
  const text = record.repeat((megabytes * 2 ** 20) / Buffer.byteLength(record));
  const shortRows = Array.from({ length: SHORT_ROWS }, (_, row) => `${row},short ${row}\n`);
  fs.writeFileSync(location, `id,text\n${shortRows.join('')}`);
  for (let row = rows; row > 0; row--) fs.appendFileSync(location, `${row},"${text}${row}"\n`);
}

function peaksWith(bench: Bench, rows: number, megabytes: number, memoryMb: number): Promise<Figure[]> {
  return inFolderOf(bench, {}, async (folder) => {
    writeRows(path.join(folder, 'a.csv'), rows, megabytes);
    fs.linkSync(path.join(folder, 'a.csv'), path.join(folder, 'b.csv'));
    const figures: Figure[] = [];
    for (const [name, step] of Object.entries(STEPS)) {
      const recipe = { version: 1 as const, select: { limit: step.op === 'compare' ? 2 : 1 }, steps: [step] };
      await BenchApp.use(bench.folder, memoryMb, (app) =>
        peakOf(app, figures, `${rows} rows of ${megabytes} MB, --memory ${memoryMb}: ${name}`, async () => {
          const id = await app.preview(folder, recipe);
          expectSame('blocked files', (await app.job(id)).summary?.files.blocked, 0);
          if (megabytes === 1) await app.call('GET', `/jobs/${id}/diff?path=a.csv&shorten=true`);
        }),
      );
      figures[figures.length - 1].target = megabytes > MOST_BOUNDED_MB ? undefined : memoryMb + OVERHEAD_MB;
    }
    return figures;
  });
}

/** Peak memory with many long rows, and with rows near the limit, each job in a fresh app. */
export const longRows: Benchmark = async (bench) => [
  ...(await peaksWith(bench, Math.ceil(400 * bench.scale), 1, SMALL_MEMORY_MB)),
  ...(await peaksWith(bench, Math.ceil(100 * bench.scale), MOST_BOUNDED_MB, DEFAULT_MEMORY_MB)),
  ...(await peaksWith(bench, 3, 60, DEFAULT_MEMORY_MB)),
];
