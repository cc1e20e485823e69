import path from 'node:path';
import * as XLSX from '@e965/xlsx';
import { download, expect, expectAccessible, snapshot, test, unzip } from '../support/index.ts';
import { button, chooseJob, confirm, dialog, dropFiles, headline, openFolder } from './actions.ts';

function workbook(sheets: Record<string, string[][]>): Buffer {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  return XLSX.write(book, { type: 'buffer', bookType: 'xlsx' });
}

function rowsOf(bytes: Buffer): unknown[] {
  const { Sheets, SheetNames } = XLSX.read(bytes);
  return XLSX.utils.sheet_to_json(Sheets[SheetNames[0]], { header: 1 });
}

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

test('dedupes a chosen sheet of a workbook into a new one, and downloads it as CSV', async ({ page, app }) => {
  const members = [
    ['Email', 'Code'],
    ['ana@example.com', '007'],
    ['bo@example.com', '010'],
    ['ANA@example.com', '020'],
  ];
  const folder = app.folder('Books', {
    'club.xlsx': workbook({ Staff: [['Email'], ['zed@example.com']], Members: members }),
  });
  const before = snapshot(folder);
  await openFolder(page, folder);
  await button(page, 'Change how it is read').click();
  await dialog(page).getByRole('combobox', { name: 'Sheet' }).selectOption({ label: 'Members' });
  await button(page, 'Read it this way').click();
  await chooseJob(page, 'Remove duplicates');
  await expect(headline(page)).toHaveText('1 of 3 rows will be removed from 1 file');
  await expect(page.getByRole('row', { name: /Row 4, removed/ })).toContainText('020');
  await expect(page.getByRole('region', { name: 'About this file' })).toContainText(/other sheet/i);

  await button(page, 'More downloads').click();
  const csv = await download(button(page, /^As CSV/));
  expect(path.extname(csv.name)).toBe('.csv');
  expect(csv.bytes.toString().trim().split(/\r?\n/)).toEqual(members.slice(0, 3).map(String));

  await confirm(page, 'Save in this folder');
  await expect(button(page, 'Undo')).toBeVisible();
  const { 'club (result).xlsx': result, ...originals } = snapshot(folder);
  expect(originals).toEqual(before);
  expect(rowsOf(Buffer.from(result, 'latin1'))).toEqual(members.slice(0, 3));
});
