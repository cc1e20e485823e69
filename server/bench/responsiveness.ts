import { setTimeout as sleep } from 'node:timers/promises';
import type { DiffPage } from '../../shared/api/plans.ts';
import type { RecipeInput, StepInput } from '../../shared/recipe/recipe.ts';
import { BenchApp } from './app.ts';
import { addresses, customers } from './data.ts';
import { type Benchmark, DEFAULT_MEMORY_MB, type Figure, inFolderOf, secondsOf } from './harness.ts';
import { BY_EMAIL } from './keys.ts';
import { slowestPage } from './pages.ts';

const ROWS_IN_1_GB = 11.2e6;
const PAGES = 40;
const DEDUPE: RecipeInput = { version: 1, steps: [BY_EMAIL] };

const milliseconds = (what: string, seconds: number, target?: number): Figure => ({
  what,
  value: seconds * 1000,
  unit: 'ms',
  target,
});

const diffOf = (app: BenchApp, id: string, query: string): Promise<DiffPage> =>
  app.call('GET', `/jobs/${id}/diff?path=all.csv&limit=100&brief=true&${query}`);

async function whileRunning(app: BenchApp, folder: string): Promise<{ id: string; figures: Figure[] }> {
  let id = '';
  const firstRows = await secondsOf(async () => {
    id = await app.post(folder, DEDUPE);
    for await (const event of app.events(id)) if (event.partial) break;
    const page = await diffOf(app, id, 'show=all');
    if (!page.partial || page.items.length === 0) throw new Error('No partial preview came before the whole');
  });
  let slowest = 0;
  for (let isRunning = true; isRunning; await sleep(20)) {
    const seconds = await secondsOf(async () => {
      isRunning = (await app.job(id)).state === 'running';
    });
    slowest = Math.max(slowest, seconds);
  }
  await app.until(id, 'ready');
  return {
    id,
    figures: [
      milliseconds('First rows of a 1 GB dedupe', firstRows, 1000),
      milliseconds('Slowest answer during it', slowest, 100),
    ],
  };
}

async function cancelling(app: BenchApp, folder: string): Promise<Figure> {
  const id = await app.post(folder, DEDUPE);
  for await (const { bytesDone, bytesTotal } of app.events(id)) if (bytesDone > bytesTotal / 4) break;
  const cancel = (): Promise<string> => app.call('POST', `/jobs/${id}/cancel`).then(() => app.until(id, 'cancelled'));
  return milliseconds('Cancel', await secondsOf(cancel), 1000);
}

async function editingLaterStep(app: BenchApp, folder: string, list: string): Promise<Figure> {
  const suppress: StepInput = { op: 'suppress', list: { path: list }, columns: ['email'] };
  const keeping = (rows: number): Promise<number> =>
    secondsOf(() => app.preview(folder, { version: 1, steps: [suppress, { op: 'truncate', rows }] }));
  const [first, second] = [await keeping(100), await keeping(200)];
  const detail = `${second.toPrecision(3)} s ÷ ${first.toPrecision(3)} s`;
  return {
    what: 'Preview after an edit below a list of 6M ÷ the first preview',
    value: second / first,
    unit: '×',
    detail,
  };
}

export const responsiveness: Benchmark = (bench) =>
  BenchApp.use(bench.folder, DEFAULT_MEMORY_MB, async (app) => [
    ...(await inFolderOf(bench, { 'all.csv': customers(bench, ROWS_IN_1_GB * bench.scale) }, async (folder) => {
      const { id, figures } = await whileRunning(app, folder);
      const slowest = await slowestPage(app, id, 'all.csv', PAGES, 100);
      const paging = milliseconds(`Slowest of ${PAGES * 4} random pages of its diff`, slowest, 100);
      return [...figures, paging, await cancelling(app, folder)];
    })),
    await inFolderOf(bench, { 'all.csv': addresses(bench, 1e5, 1) }, (folder) =>
      editingLaterStep(app, folder, addresses(bench, 6e6 * bench.scale, 2)),
    ),
  ]);
