import fs from 'node:fs';
import path from 'node:path';
import { apply, choose, control } from '../forms/actions.ts';
import { button, dialog, headline } from '../page/actions.ts';
import { expect, expectAccessible, snapshot, test } from '../support/index.ts';
import { expectRows, preview, report, SAVE, start } from './actions.ts';

const PAIRS = { 'ann_R1.txt': 'one', 'ann_R2.txt': 'two', 'bo_R1.txt': 'bad', 'bo_R2.txt': 'x', 'cy_R1.txt': 'alone' };
const IN_PAIRS = ['Which files go together', 'pairs such as x_R1 and x_R2'] as const;

test('counts terms, shows which were never found, and gives the lines of one', async ({ page, app }) => {
  const files = { 'shop.log': 'paid AB10\nsent UY3\nsent AB10 and AB100\n' };
  const folder = await start(page, app, files, 'Look for a list of terms');
  await control(page, 'Drop, pick or paste the list').click();
  await page.getByLabel('Or paste the entries').fill('UY3\nZZ9\nAB10');
  await button(page, 'Use 3 entries').click();
  await page.getByLabel('Also list the lines').check();
  await expect(preview(page)).toContainText('3 matches. 1 of 3 terms was never found: ZZ9.');
  await button(preview(page), 'Count').click();
  await expectRows(page, 'Terms and their counts', [/^AB102See 2 lines/, /^UY31/, /^ZZ90Never found/]);
  await expectAccessible(page);

  await control(page, 'See 2 lines').click();
  await expectRows(page, 'Matching lines', [/shop.log1paid AB10/, /shop.log3sent AB10 and AB100/]);
  await expect(dialog(page).locator('mark')).toHaveText(['AB10', 'AB10']);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await page.getByRole('tab', { name: 'Never found (1)' }).click();
  await expectRows(page, 'Terms that were never found', [/^ZZ9$/]);
  await apply(page, SAVE);
  expect(snapshot(folder)['counts.csv']).toBe(report('term,count', 'UY3,1', 'ZZ9,0', 'AB10,2'));
});

test('counts words, with a chart and a table that sorts', async ({ page, app }) => {
  const folder = await start(page, app, { 'a.txt': 'The cat and the dog.', 'b.txt': 'The dog!' }, 'Count all words');
  const chart = page.getByRole('region', { name: 'Found most often' });
  await expect(chart.getByRole('listitem')).toHaveText(['the3', 'dog2', 'and1', 'cat1']);
  await button(preview(page), 'Word').click();
  await expectRows(page, 'Words and their counts', [/and/, /cat/, /dog/, /the/]);
  await expectAccessible(page);
  await apply(page, SAVE);
  expect(snapshot(folder)['words.csv']).toBe(report('word,count', 'the,3', 'dog,2', 'and,1', 'cat,1'));
});

test('lists pairs, and shows which file is left over', async ({ page, app }) => {
  const folder = await start(page, app, PAIRS, 'Make a list of the files');
  await choose(page, ...IN_PAIRS);
  const summary = page.getByRole('region', { name: 'Summary' });
  await expect(summary).toContainText('1 file is in no pair, and left out: cy_R1.txt.');
  await summary.getByText('See the 2 pairs').click();
  await expect(summary.getByText('bo: bo_R1.txt and bo_R2.txt')).toBeVisible();
  await expectAccessible(page);
  await apply(page, SAVE);
  expect(snapshot(folder)['file list.csv']).toMatch(/\nbo_R2\.txt,1,[\d-]{10} [\d:]{8},bo\r\n$/);
});

test('runs a program on each pair only at Apply, and shows a failure beside a success', async ({ page, app }) => {
  const script = path.join(app.dataFolder, 'join.cjs');
  fs.writeFileSync(
    script,
    `const texts = process.argv.slice(2).map((file) => require('fs').readFileSync(file, 'utf8'));
    console.log(texts.join(' then '));
    process.exitCode = texts[0] === 'bad' ? 3 : 0;`,
  );
  const programs = { Join: { command: [process.execPath, script, '{1}', '{2}'] } };
  fs.writeFileSync(path.join(app.dataFolder, 'programs.json'), JSON.stringify(programs));
  const folder = await start(page, app, PAIRS, 'Run a program on each file');
  await choose(page, ...IN_PAIRS);
  await expect(headline(page)).toHaveText('The program will run twice');
  await expect(page.getByRole('region', { name: 'Summary' })).toContainText(path.join(folder, 'bo_R2.txt'));
  await expect(preview(page)).toContainText('Nothing has run yet');
  expect(snapshot(folder)).toEqual(PAIRS);

  await apply(page, 'Run the program');
  await expectRows(page, 'What the program printed', [/Workedone then two/, /Failed \(3\)bad then x/]);
  await expect(page.getByText('The program failed in 1 of 2 runs.')).toBeVisible();
  await expectAccessible(page);
});

test('cancels an Apply that is under way, and leaves the folder as it was', async ({ page, app }) => {
  const programs = { Wait: { command: [process.execPath, '-e', 'setTimeout(() => {}, 60000)', '{1}'] } };
  fs.writeFileSync(path.join(app.dataFolder, 'programs.json'), JSON.stringify(programs));
  const folder = await start(page, app, PAIRS, 'Run a program on each file');
  await button(page, 'Run the program').click();
  await button(dialog(page), 'Run the program').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Making the changes…');
  await button(page, 'Cancel').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('This job was cancelled');
  await expect(page.getByText('What it had already done stays.')).toBeVisible();
  expect(snapshot(folder)).toEqual(PAIRS);
  await button(page, 'Back to the steps').click();
  await expect(headline(page)).toHaveText('The program will run 5 times');
});
