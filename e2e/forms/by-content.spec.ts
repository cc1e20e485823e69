import { onePage } from '../../server/testing/documents.ts';
import { button, chooseJob, dialog, headline, openFolder } from '../page/actions.ts';
import { expect, expectAccessible, snapshot, test } from '../support/index.ts';
import { addRule, apply, choose, control, fill, namesPreview, selfNamed, undo } from './actions.ts';

test('invoices are filed by values clicked in one, with another wording and one typed', async ({ page, app }) => {
  const invoice = (number, day) => onePage('Oak & Sons', `Invoice no: ${number}`, { 60: 'Date', 200: day });
  const folder = app.folder('Invoices', {
    'scan1.pdf': invoice('A/17', '14 March 2024'),
    'scan2.pdf': invoice('A/9', '2 April 2024'),
    'scan3.pdf': onePage('Elm Ltd', { 60: 'Number', 200: 'Date' }, { 60: '5501', 200: '20/01/25' }),
    'scan4.pdf': onePage(),
  });
  const before = snapshot(folder);
  await openFolder(page, folder);
  await chooseJob(page, 'Rename files');
  const shown = page.getByRole('region', { name: 'The chosen file' });
  const use = async (value, purpose?) => {
    await button(shown, value).click();
    if (purpose) await choose(dialog(page), 'What it is for', purpose);
    await button(page, 'Use it for all files').click();
  };

  await use('14 March 2024');
  await use('Invoice no: A/17');
  await expect(control(namesPreview(page), /^2024-04-02 A-9\.pdf/)).toBeVisible();
  await expect(headline(page)).toHaveText('2 of 4 files will be renamed');
  await namesPreview(page).getByText('scan3.pdf', { exact: true }).click();
  await use('20/01/25');
  await use('5501');
  await expect(control(namesPreview(page), /^2025-01-20 5501\.pdf/)).toBeVisible();

  await button(shown, 'Show the file below').click();
  await expect(shown).toContainText('scanned picture');
  await fill(shown, 'Date', '1 May 2024');
  await fill(shown, 'Invoice no', 'X1');
  await expect(headline(page)).toHaveText('4 files will be renamed');
  await expectAccessible(page);

  await apply(page, 'Rename files');
  expect(snapshot(folder)).toEqual({
    '2024-03-14 A-17.pdf': before['scan1.pdf'],
    '2024-04-02 A-9.pdf': before['scan2.pdf'],
    '2025-01-20 5501.pdf': before['scan3.pdf'],
    '2024-05-01 X1.pdf': before['scan4.pdf'],
  });
});

test('a class list names photos', async ({ page, app }) => {
  const list = 'Surname,Forename,Photo\nLee,Ann,43\nRay,Bob,42\nFox,Cy,44\n';
  const folder = app.folder('Photos', { ...selfNamed('IMG_0042.heic', 'IMG_0043.heic'), 'class.csv': list });
  await openFolder(page, folder);
  await chooseJob(page, 'Rename files');
  await addRule(page, 'Use a spreadsheet’s columns');
  await button(page, 'Drop, pick or paste the list').click();
  await control(dialog(page), 'class.csv').click();
  await dialog(page)
    .getByRole('checkbox', { name: /^Forename/ })
    .check();
  await dialog(page)
    .getByRole('checkbox', { name: /^Surname/ })
    .check();
  await button(page, 'Update the preview').click();
  await expect(page.getByText('1 entry of class.csv matched no file')).toBeVisible();
  await apply(page, 'Rename files');
  expect(snapshot(folder)).toEqual({
    'Bob Ray.heic': 'IMG_0042.heic',
    'Ann Lee.heic': 'IMG_0043.heic',
    'class.csv': list,
  });
});

test('copies are found and deleted, keeping a chosen one, and folders are renamed', async ({ page, app }) => {
  const files = { 'a.txt': 'same', 'Art 2025/a.txt': 'same', 'Maths 2025/Copy of a.txt': 'same', 'b.txt': 'sane' };
  const folder = app.folder('School', files);
  await openFolder(page, folder);
  await chooseJob(page, 'Find duplicate files');
  await expect(headline(page)).toHaveText('2 copies (8 bytes) will be deleted');
  await button(page, 'Keep Art 2025/a.txt instead').click();
  await expect(button(page, 'Keep a.txt instead')).toBeVisible();
  await apply(page, 'Delete files');
  expect(snapshot(folder)).toEqual({ 'Art 2025/a.txt': 'same', 'b.txt': 'sane' });
  await undo(page);

  await page.goto(app.url);
  await openFolder(page, folder);
  await page.getByRole('searchbox', { name: 'Search the jobs' }).fill('rename folders');
  await chooseJob(page, 'Rename folders');
  await fill(page, 'What should “Art 2025” be called?', 'Art 2026');
  await page.keyboard.press('Enter');
  await expect(headline(page)).toHaveText('2 folders will be renamed');
  await apply(page, 'Rename folders');
  expect(Object.keys(snapshot(folder)).sort()).toEqual([
    'Art 2026/a.txt',
    'Maths 2026/Copy of a.txt',
    'a.txt',
    'b.txt',
  ]);
  await undo(page);
  expect(snapshot(folder)).toEqual(files);
});
