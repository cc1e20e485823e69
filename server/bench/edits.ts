import path from 'node:path';
import { chromium, type Page } from '@playwright/test';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { findBrowser } from '../setup/browser.mjs';
import { BenchApp } from './app.ts';
import { type Benchmark, DEFAULT_MEMORY_MB, type Figure, inFolderOf, type Run, race } from './harness.ts';
import { members, sheetJs } from './workbooks.ts';

const ROWS = 50_000;
const FIRST_TEXT = '@new';
/** It edits every row. */
const RECIPE: RecipeInput = {
  version: 1,
  workbooks: 'whole',
  steps: [{ op: 'replace', column: 'email', find: '@example', with: FIRST_TEXT }],
};

/** Runs in the page: the seconds from the next keystroke until a frame has been painted with the text in the table. */
const timerFor = (text: string): string => `new Promise((resolve) => {
  addEventListener('keydown', ({ timeStamp }) => {
    const look = () => {
      const isShown = [...document.querySelectorAll('td')].some((cell) => cell.textContent.includes(${JSON.stringify(text)}));
      if (isShown) setTimeout(() => resolve((performance.now() - timeStamp) / 1000));
      else requestAnimationFrame(look);
    };
    look();
  }, { once: true, capture: true });
})`;

async function typeOneMore(page: Page): Promise<Run> {
  const field = page.getByLabel('New text');
  await field.press('End');
  const timer = await page.evaluateHandle(`({ seconds: ${timerFor(`${(await field.inputValue()).slice(1)}x`)} })`);
  await page.keyboard.press('x');
  const seconds = await timer.evaluate((started) => (started as { seconds: Promise<number> }).seconds);
  await page.getByRole('button', { name: 'Replace originals' }).click({ trial: true });
  return { seconds, outcome: 'shown' };
}

export const edits: Benchmark = async (bench) => {
  const workbook = members(bench, ROWS);
  const csv = path.join(bench.folder, `${ROWS}-members.csv`);
  const theirs = async (): Promise<Run> => JSON.parse(sheetJs(bench.folder, 'read', workbook, csv));
  await theirs();
  const browser = await chromium.launch({ executablePath: findBrowser() });
  const figures: Figure[] = [];
  try {
    for (const location of [csv, workbook]) {
      const name = `members${path.extname(location)}`;
      await inFolderOf(bench, { [name]: location }, (folder) =>
        BenchApp.use(bench.folder, DEFAULT_MEMORY_MB, async (app) => {
          const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
          await page.goto(`${app.url}/workspace/${await app.preview(folder, RECIPE)}`);
          // The first edit also starts threads and loads code, which a person meets once.
          await typeOneMore(page);
          const what = `From a keystroke to the table, 50,000 rows of ${name} ÷ SheetJS reading`;
          figures.push(...(await race(bench, { what, target: 0.25, ours: () => typeOneMore(page), theirs })));
          await page.close();
        }),
      );
    }
  } finally {
    await browser.close();
  }
  return figures;
};
