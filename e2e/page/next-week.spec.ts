import fs from 'node:fs';
import path from 'node:path';
import { snapshot, writeFiles } from '../../server/testing/files.ts';
import { expect, expectAccessible, test } from '../support/index.ts';
import { button, chooseJob, confirm, dialog, goTo, headline, openFolder, pickFolder } from './actions.ts';

const [TABLE, DEDUPED] = ['Name,Town\nAnn,Ely\nAnn,Ely\n', 'Name,Town\nAnn,Ely\n'];

test('a recipe remembers its folder, and next week previews just the new files', async ({ page, app }) => {
  const inbox = app.folder('Inbox', { 'a.csv': TABLE });
  const out = app.folder('Clean');
  await openFolder(page, inbox);
  await chooseJob(page, 'Remove duplicates');
  await expect(headline(page)).toContainText('1 of 2 rows');
  await button(page, 'Save as recipe').click();
  await dialog(page).getByLabel('Name').fill('Weekly list');
  await page.getByLabel('Tell me on Home when new files arrive in Inbox').check();
  await button(page, 'Save copies elsewhere instead').click();
  await pickFolder(page, out);
  await expect(dialog(page)).toContainText(`copies in ${out}`);
  await button(page, 'Save recipe').click();
  const saveCopies = async () => {
    await button(page, 'Save copies to Clean').click();
    await button(dialog(page), 'Save copies').click();
    await expect(page.getByText(`The copies are in ${out}`)).toBeVisible();
    await goTo(page, 'Home');
    await expect(page.getByRole('heading', { name: 'No new files in Inbox' })).toBeVisible();
  };
  await saveCopies();

  writeFiles(inbox, { 'b.csv': TABLE, 'c.csv': TABLE });
  await page.reload();
  await expect(page.getByRole('heading', { name: '2 new files in Inbox' })).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Preview').click();
  await expect(headline(page)).toHaveText('2 of 4 rows will be removed from 2 files');
  await saveCopies();
  const [today, again] = fs.readdirSync(out).sort();
  expect(snapshot(out)).toEqual({
    [`${today}/a.csv`]: DEDUPED,
    [`${again}/b.csv`]: DEDUPED,
    [`${again}/c.csv`]: DEDUPED,
  });

  await confirm(page, 'Quit');
  await expect(page.getByText('Tidybatch has quit')).toBeVisible();
  await expect.poll(() => fs.existsSync(path.join(app.dataFolder, 'running.json'))).toBe(false);
});

test('sent files are changed in place, and Undo copes with what happened to them since', async ({ page, app }) => {
  const folder = app.folder('Sales', { 'a.csv': TABLE, 'b.csv': TABLE, 'c.csv': TABLE, 'other.csv': TABLE });
  const paths = ['a.csv', 'b.csv', 'c.csv'].map((name) => path.join(folder, name));
  const { id } = await (await app.call('POST', '/openings', { paths })).json();
  await page.goto('about:blank');
  await page.goto(`${app.url}/open/${id}`);
  await chooseJob(page, 'Remove duplicates');
  await expect(headline(page)).toHaveText('3 of 6 rows will be removed from 3 files');

  // A sync program changes a time, so Apply is refused, and the page previews again.
  await button(page, 'Replace originals').click();
  fs.utimesSync(paths[0], 1e9, 1e9);
  await button(dialog(page), 'Replace originals').click();
  await expect(page.getByText('Nothing was changed.')).toBeVisible();
  await confirm(page, 'Replace originals');
  await expect(button(page, 'Undo')).toBeVisible();
  const second = await page.context().newPage();
  await second.goto(page.url());
  await expect(button(second, 'Undo')).toBeVisible();

  fs.renameSync(folder, `${folder} 2026`);
  await button(page, 'Undo').click();
  await expect(dialog(page).getByRole('alert')).toContainText('is no longer there');
  await expect(button(dialog(page), 'Undo')).toBeDisabled();
  await button(page, 'Cancel').click();
  fs.renameSync(`${folder} 2026`, folder);

  fs.utimesSync(paths[0], 2e9, 2e9);
  fs.appendFileSync(paths[1], 'Bob,Rye\n');
  await button(page, 'Undo').click();
  await expect(dialog(page)).toContainText('b.csv (edited since: left as it is)');
  await expectAccessible(page);
  await button(page, 'Undo the rest').click();
  for (const tab of [page, second]) {
    await expect(tab.getByRole('heading', { level: 1 })).toHaveText('This job was undone, but for 1 file');
  }
  expect(snapshot(folder)).toEqual({
    'a.csv': TABLE,
    'b.csv': `${DEDUPED}Bob,Rye\n`,
    'c.csv': TABLE,
    'other.csv': TABLE,
  });
});
