import fs from 'node:fs';
import path from 'node:path';
import type { StepInput } from '../../shared/recipe/recipe.ts';
import { BenchApp } from './app.ts';
import { type Bench, type Benchmark, DEFAULT_MEMORY_MB, type Figure, inFolderOf } from './harness.ts';
import { expectSame, peakOf, SMALL_MEMORY_MB } from './peaks.ts';

const MB = 2 ** 20;
const output = 'out.csv';
const columns = ['text'];

const STEPS: Record<string, StepInput> = {
  truncate: { op: 'truncate', rows: 1, from: 'end' },
  filter: { op: 'filter', action: 'remove', test: { contains: { values: ['short'] } } },
  'filter by a pattern': { op: 'filter', action: 'remove', test: { regex: '(\\d|\\p{L})$' } },
  'filter addresses': { op: 'filter', action: 'remove', column: 'text', test: { is: 'invalid-email' } },
  dedupe: { op: 'dedupe', columns },
  suppress: { op: 'suppress', columns, list: { path: 'b.csv' }, listColumns: columns },
  'suppress by hashes': { op: 'suppress', columns, list: { values: ['0'.repeat(32), '@example.com'] } },
  replace: { op: 'replace', find: '2', with: '3' },
  sort: { op: 'sort', by: [{ column: 'text', descending: true }] },
  'sort by numbers': { op: 'sort', by: [{ column: 'text', as: 'number' }] },
  merge: { op: 'merge', output, sourceColumn: 'from' },
  split: { op: 'split', column: 'text' },
  count: { op: 'count', terms: { values: ['Leeds', '2'] }, output, linesOutput: 'lines.csv' },
  words: { op: 'words', output },
  compare: { op: 'compare', by: 'rows', output },
  'compare by words': { op: 'compare', by: 'words', output },
  check: { op: 'check', output },
};

interface Shape {
  what: string;
  memoryMb: number;
  /** What a long row repeats. */
  text: string;
  rows: number;
  megabytes: number;
  /** Short rows with distinct keys above the long ones. */
  shortRows?: number;
  steps?: string[];
  /** So many previews are posted together. */
  jobs?: number;
  /** There is no header and no short row, and the format is left to be detected. */
  isBare?: boolean;
  /** So many of each of the largest answers are asked for together. */
  answers?: number;
}

/** The hardest kind of long cell: JSON, full of quotes and numbers, with letters that take two bytes in a string. */
export const JSON_TEXT = '{""name"": ""Zoë Łukasz 1207"", ""town"": ""Leeds""} ';
const LONGEST = { memoryMb: DEFAULT_MEMORY_MB, rows: 3, megabytes: 60 };

const SHAPES: Shape[] = [
  { what: 'JSON', memoryMb: 1, text: JSON_TEXT, rows: 800, megabytes: 1 / 8 },
  { what: 'JSON', memoryMb: 16, text: JSON_TEXT, rows: 50, megabytes: 2 },
  { what: 'JSON', memoryMb: SMALL_MEMORY_MB, text: JSON_TEXT, rows: 400, megabytes: 1 },
  { what: 'JSON', memoryMb: SMALL_MEMORY_MB, text: JSON_TEXT, rows: 20, megabytes: 8 },
  { what: 'JSON', text: JSON_TEXT, ...LONGEST },
  { what: 'digits', text: '1,2,', ...LONGEST },
  { what: 'Chinese', text: '数据表，整理２。', ...LONGEST },
  { what: 'cells', text: `${JSON_TEXT.repeat(20)}","`, ...LONGEST },
  { what: 'JSON from the first row', text: JSON_TEXT, ...LONGEST, isBare: true, steps: ['truncate', 'replace'] },
  {
    what: 'JSON from the first row',
    text: JSON_TEXT,
    memoryMb: SMALL_MEMORY_MB,
    rows: 20,
    megabytes: 8,
    isBare: true,
    steps: ['truncate', 'replace'],
  },
  {
    what: 'JSON below a full budget',
    text: JSON_TEXT,
    ...LONGEST,
    shortRows: 8_000_000,
    steps: ['dedupe', 'suppress', 'sort'],
  },
  {
    what: 'JSON, 3 jobs at once',
    text: JSON_TEXT,
    ...LONGEST,
    jobs: 3,
    steps: ['dedupe', 'suppress', 'replace', 'sort', 'merge'],
  },
  { what: 'JSON, 4 answers at once', text: JSON_TEXT, ...LONGEST, answers: 2, steps: ['truncate', 'replace'] },
];

function writeRows(
  location: string,
  { text, rows, megabytes, isBare, shortRows = isBare ? 0 : 20 }: Shape,
  scale: number,
): void {
  const long = text.repeat((megabytes * MB) / Buffer.byteLength(text));
  fs.writeFileSync(location, isBare ? '' : 'id,text\n');
  for (let first = 0; first < shortRows * scale; first += 10_000) {
    const lineOf = (_: unknown, row: number): string => `${first + row},short ${first + row}@mail.example.org\n`;
    fs.appendFileSync(location, Array.from({ length: Math.min(10_000, shortRows) }, lineOf).join(''));
  }
  for (let row = Math.ceil(rows * scale); row > 0; row--) fs.appendFileSync(location, `${row},"${long}${row}"\n`);
}

/** A preview with what the page asks for around it, and the two largest answers. */
async function useAsThePageDoes(
  app: BenchApp,
  folder: string,
  step: StepInput,
  { jobs = 1, answers = 1, isBare }: Shape,
): Promise<void> {
  const select = { limit: step.op === 'compare' ? 2 : 1 };
  const inspected = app.call('POST', '/inspect', { source: { folder }, path: 'a.csv', shorten: true });
  const read = isBare ? {} : { header: true, skipRows: 0, delimiter: ',' };
  const [id] = await Promise.all(
    Array.from({ length: jobs }, () => app.preview(folder, { version: 1, select, read, steps: [step] })),
  );
  await inspected;
  expectSame('blocked files', (await app.job(id)).summary?.files.blocked, 0);
  await app.call('GET', `/jobs/${id}/diff?path=a.csv&brief=true`);
  await app.call('GET', `/jobs/${id}/diff?path=a.csv&shorten=true`);
  const whole = 'diff?path=a.csv';
  const routes = step.op === 'replace' ? [whole] : step.op === 'truncate' ? ['removed'] : [];
  if (answers > 1) routes.push(step.op === 'replace' ? 'removed' : whole);
  await Promise.all(
    routes.flatMap((route) => Array.from({ length: answers }, () => app.drain(`/jobs/${id}/${route}`))),
  );
}

function peaksWith(bench: Bench, shape: Shape): Promise<Figure[]> {
  const { what, rows, megabytes, memoryMb, steps = Object.keys(STEPS) } = shape;
  return inFolderOf(bench, {}, async (folder) => {
    writeRows(path.join(folder, 'a.csv'), shape, bench.scale);
    fs.copyFileSync(path.join(folder, 'a.csv'), path.join(folder, 'b.csv'));
    const figures: Figure[] = [];
    for (const name of steps) {
      const label = `${rows} × ${megabytes} MB of ${what}, --memory ${memoryMb}: ${name}`;
      await BenchApp.use(bench.folder, memoryMb, (app) =>
        peakOf(app, figures, label, () => useAsThePageDoes(app, folder, STEPS[name], shape)),
      );
    }
    return figures;
  });
}

/** Peak memory with many long rows, and with rows near the limit, each job in a fresh app. */
export const longRows: Benchmark = async (bench) => {
  const figures: Figure[] = [];
  for (const shape of SHAPES) figures.push(...(await peaksWith(bench, shape)));
  return figures;
};
