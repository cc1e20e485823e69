import fs from 'node:fs';
import path from 'node:path';
import type { DiffPage } from '../../shared/api/plans.ts';
import { BRIEF_PAGE_ROWS } from '../../shared/brief-rows.ts';
import type { StepInput } from '../../shared/recipe/recipe.ts';
import { seededRandom } from '../work/random.ts';
import { BenchApp } from './app.ts';
import { type Benchmark, DEFAULT_MEMORY_MB, type Figure, inFolderOf, secondsOf } from './harness.ts';

const FILE_BYTES = 64 * 2 ** 20;
const PAGES = 10;
const JSON_TEXT = '{""name"": ""Zoë Łukasz 1207"", ""town"": ""Leeds""} ';

const oneCell = (bytes: number): string => `"${JSON_TEXT.repeat(bytes / Buffer.byteLength(JSON_TEXT))}"`;
const manyCells = (count: number, cell: string): string => Array(count).fill(cell).join(',');

/** What follows the first cell of each row. */
const SHAPES: Record<string, () => string> = {
  '2 KB of JSON': () => oneCell(2000),
  '30 KB of JSON': () => oneCell(30_000),
  '300 short cells': () => manyCells(300, 'Leeds 1207'),
  '1,000 short cells': () => manyCells(1000, 'Leeds 1207'),
};

/** The first removes rows far apart, and the second edits every cell. */
const STEPS: Record<string, StepInput> = {
  filter: { op: 'filter', action: 'remove', column: 1, test: { regex: '00$' } },
  replace: { op: 'replace', find: '2', with: '33' },
};

/** The slowest of some pages of each view of a diff, the very first too. */
export async function slowestPage(
  app: BenchApp,
  id: string,
  file: string,
  pages: number,
  rows: number,
): Promise<number> {
  const random = seededRandom(1);
  const route = `/jobs/${id}/diff?path=${file}&brief=true&limit=${rows}`;
  let slowest = 0;
  for (const show of ['all', 'kept', 'removed', 'changes']) {
    let total = 0;
    const first = await secondsOf(async () => {
      ({ total } = await app.call<DiffPage>('GET', `${route}&show=${show}`));
    });
    slowest = Math.max(slowest, first);
    for (let page = 0; page < pages; page++) {
      const offset = Math.floor(random() * Math.max(0, total - rows));
      slowest = Math.max(slowest, await secondsOf(() => app.drain(`${route}&show=${show}&offset=${offset}`)));
    }
  }
  return slowest;
}

/** How long a page of the diff takes, asked for as the page does, for rows of every shape. */
export const pages: Benchmark = async (bench) => {
  const figures: Figure[] = [];
  for (const [shape, restOfRow] of Object.entries(SHAPES)) {
    await inFolderOf(bench, {}, async (folder) => {
      const rest = Buffer.from(`,${restOfRow()}\n`);
      const descriptor = fs.openSync(path.join(folder, 'a.csv'), 'w');
      for (let row = 0; row <= (FILE_BYTES * bench.scale) / rest.length; row++) {
        fs.writevSync(descriptor, [Buffer.from(`row ${row}`), rest]);
      }
      fs.closeSync(descriptor);
      await BenchApp.use(bench.folder, DEFAULT_MEMORY_MB, async (app) => {
        for (const [name, step] of Object.entries(STEPS)) {
          const read = { header: false, skipRows: 0, delimiter: ',' };
          const started = performance.now();
          const id = await app.preview(folder, { version: 1, read, steps: [step] });
          const detail = `preview ${((performance.now() - started) / 1000).toPrecision(3)} s`;
          const value = (await slowestPage(app, id, 'a.csv', PAGES, BRIEF_PAGE_ROWS)) * 1000;
          figures.push({ what: `Slowest page of rows with ${shape}: ${name}`, value, unit: 'ms', target: 100, detail });
        }
      });
    });
  }
  return figures;
};
