import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import type { DiffPage } from '../../shared/api/plans.ts';
import type { StepInput } from '../../shared/recipe/recipe.ts';
import { BenchApp, type Usage } from './app.ts';
import { addresses } from './data.ts';
import {
  type Bench,
  type Benchmark,
  DEFAULT_MEMORY_MB,
  type Figure,
  inFolderOf,
  median,
  OVERHEAD_MB,
  secondsOf,
} from './harness.ts';
import { peakOf, smallBudget } from './peaks.ts';

const AT_ONCE = 20;
const IN_A_ROW = 500;
const READINGS = 10;
const ROWS = 2000;
const MIDDLING = { jobs: 50, rows: 300_000 };
/** The garbage of five threads comes and goes by about this much. */
const NOISE_MB = 24;
/** A thread that starts on demand has this many. */
const NOISE_FILES = 4;

/** The four main jobs in turn, each on rows of its own, with the file that it must give. */
function caseOf(number: number): { step: StepInput; before: string; name: string; after: string } {
  const address = (row: number): string => `job${number}.${row % (ROWS / 2)}@example.com`;
  const rows = Array.from({ length: ROWS }, (_, row) => `${row},${address(row)}\n`);
  const table = (keeps: (row: number) => boolean): string =>
    `id,email\n${rows.filter((_, row) => keeps(row)).join('')}`;
  const before = table(() => true);
  const cases: { step: StepInput; after: string; name?: string }[] = [
    { step: { op: 'truncate', rows: 200 }, after: table((row) => row < 200) },
    { step: { op: 'dedupe', columns: ['email'] }, after: table((row) => row < ROWS / 2) },
    {
      step: { op: 'suppress', columns: ['email'], list: { values: [address(7)] } },
      after: table((row) => address(row) !== address(7)),
    },
    { step: { op: 'rename', rules: [{ rule: 'template', text: 'b' }] }, after: before, name: 'b.csv' },
  ];
  return { before, name: 'a.csv', ...cases[number % cases.length] };
}

/** Previews, applies and undoes one job, checking every byte. Returns the seconds until its preview was ready. */
function runJob(bench: Bench, app: BenchApp, number: number): Promise<number> {
  const { step, before, name, after } = caseOf(number);
  return inFolderOf(bench, {}, async (folder) => {
    const holds = (): string[][] =>
      fs.readdirSync(folder).map((file) => [file, fs.readFileSync(path.join(folder, file), 'utf8')]);
    fs.writeFileSync(path.join(folder, 'a.csv'), before);
    let id = '';
    const seconds = await secondsOf(async () => {
      id = await app.preview(folder, { version: 1, steps: [step] });
    });
    if (step.op !== 'rename') {
      const kept = await app.call<DiffPage>('GET', `/jobs/${id}/diff?path=a.csv&show=kept`);
      assert.equal(kept.total, after.split('\n').length - 2);
    }
    await app.apply(id);
    assert.deepEqual(holds(), [[name, after]]);
    await app.undo(id);
    assert.deepEqual(holds(), [['a.csv', before]]);
    return seconds;
  });
}

/** Many jobs at once and then many in a row must all be right, and the app must not grow. */
const smallJobs: Benchmark = (bench) =>
  BenchApp.use(bench.folder, DEFAULT_MEMORY_MB, async (app) => {
    await Promise.all(Array.from({ length: AT_ONCE }, (_, number) => runJob(bench, app, number)));
    const jobs = Math.ceil(IN_A_ROW * bench.scale);
    const seconds: number[] = [];
    const readings: Usage[] = [];
    while (readings.length < READINGS) {
      while (seconds.length < (jobs * (readings.length + 1)) / READINGS)
        seconds.push(await runJob(bench, app, seconds.length));
      readings.push(await app.usage());
    }
    const growth = (figure: keyof Usage): { value: number; detail: string } => {
      const values = readings.map((reading) => Math.round(reading[figure]));
      // The first readings are taken while code is still being loaded and compiled.
      return { value: median(values.slice(-3)) - median(values.slice(2, 5)), detail: values.join(' ') };
    };
    return [
      {
        what: `${AT_ONCE} jobs at once, then ${jobs} in a row: a small preview`,
        value: median(seconds) * 1000,
        unit: 'ms',
      },
      { what: '  growth in memory', ...growth('memoryMb'), unit: 'MB', target: NOISE_MB },
      { what: '  growth in open files', ...growth('openFiles'), unit: 'files', target: NOISE_FILES },
      { what: '  peak memory', value: await app.peakMb(), unit: 'MB', target: DEFAULT_MEMORY_MB + OVERHEAD_MB },
    ];
  });

/** The key table of each is too small to matter, but they must not pile up. */
const middlingJobs: Benchmark = (bench) =>
  inFolderOf(bench, { 'a.csv': addresses(bench, MIDDLING.rows, 1) }, (folder) =>
    BenchApp.use(bench.folder, smallBudget(bench), async (app) => {
      const figures: Figure[] = [];
      await peakOf(app, figures, `${MIDDLING.jobs} previews of a dedupe of ${MIDDLING.rows} rows`, async () => {
        for (let job = 0; job < MIDDLING.jobs; job++)
          await app.preview(folder, { version: 1, steps: [{ op: 'dedupe' }] });
      });
      return figures;
    }),
  );

export const endurance: Benchmark = async (bench) => [...(await smallJobs(bench)), ...(await middlingJobs(bench))];
