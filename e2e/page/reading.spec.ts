import { download, expect, expectAccessible, test, unzip } from '../support/index.ts';
import { button, chooseJob, dialog, dropFiles, headline } from './actions.ts';

test('corrects how one file is read, then all of them', async ({ page, app }) => {
  const latin = (text: string) => Buffer.from(text, 'latin1');
  await dropFiles(
    page,
    app.files({
      'a.csv': latin('Name;Stadt\nJürgen Müller;Köln\nRenée Schäfer;Zürich\n'),
      'b.csv': 'Name,Town\nAna,Leeds\nBo,York\n',
    }),
  );
  await chooseJob(page, 'Keep the first rows');
  await page.getByLabel('Rows to keep').fill('1');
  await expect(headline(page)).toHaveText('2 of 4 rows will be removed from 2 files');
  await expect(page.getByText('Semicolons · Western European · first row is the header')).toBeVisible();

  await button(page, 'Change how it is read').click();
  await expect(dialog(page).getByRole('cell', { name: 'Köln' })).toBeVisible();
  await page.getByLabel('The first row names the columns').uncheck();
  await expect(dialog(page).getByRole('cell', { name: 'Stadt' })).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Read it this way').click();
  await expect(headline(page)).toHaveText('3 of 5 rows will be removed from 2 files');
  expect(await unzip((await download(button(page, 'Download'))).bytes)).toEqual({
    'a.csv': 'Name;Stadt\n',
    'b.csv': 'Name,Town\nAna,Leeds\n',
  });

  await button(page, 'Change how it is read').click();
  await page.getByLabel('Read all the files this way').check();
  await button(page, 'Read it this way').click();
  await expect(headline(page)).toHaveText('4 of 6 rows will be removed from 2 files');
});

test('shows units and a total as what they are, and lets them be corrected', async ({ page, app }) => {
  const [top, foot] = ['Item,Store,Weight\r\n,,kg\r\n', 'Total,,6\r\n\r\nPrinted by Pat\r\n'];
  const [pen, ink, pad] = ['Pen,Ely,3\r\n', 'Ink,Rye,1\r\n', 'Pad,Ayr,2\r\n'];
  await dropFiles(page, app.files({ 'stock.csv': top + pen + ink + pad + foot }));
  await expect(page.getByRole('row', { name: /kg/ })).toContainText('Part of the header');
  await chooseJob(page, 'Keep the first rows');
  await page.getByLabel('Rows to keep').fill('3');
  await expect(page.getByText('2 header rows · 2 rows of totals or notes at the end')).toBeVisible();
  await page.getByLabel('Rows to keep').fill('2');
  await expect(page.getByRole('row', { name: /Pad/ })).toContainText('After');
  expect((await download(button(page, 'Download'))).bytes.toString()).toBe(top + pen + ink);

  await button(page, 'Change how it is read').click();
  await page.getByLabel('Rows of totals or notes at the end').fill('3');
  await expect(dialog(page).getByRole('row', { name: /Pad/ })).toContainText('Total or note, not data');
  await expectAccessible(page);
  await page.getByLabel('Header rows').fill('1');
  await button(page, 'Read it this way').click();
  await expect(page.getByRole('row', { name: /Ink/ })).toContainText('After');
  expect((await download(button(page, 'Download'))).bytes.toString()).toBe(top + pen);
});
