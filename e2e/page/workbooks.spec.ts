import * as XLSX from '@e965/xlsx';
import { download, expect, expectAccessible, snapshot, test } from '../support/index.ts';
import { button, chooseJob, dialog, headline, openFolder } from './actions.ts';

function workbook(sheets: Record<string, unknown[][]>, bookType: XLSX.BookType = 'xlsx'): Buffer {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  return XLSX.write(book, { type: 'buffer', bookType });
}

const sheetsOf = (bytes: Buffer): XLSX.WorkBook['Sheets'] => XLSX.read(bytes, { sheetStubs: true }).Sheets;
const formula = (f: string, v: number): XLSX.CellObject => ({ t: 'n', f, v });
const paid = (...names: string[]): unknown[][] => [
  ['Email', 'Paid'],
  ...names.map((name) => [`${name}@example.com`, 10]),
];

test('changes all the sheets of a workbook in place, and copies one that cannot be changed safely', async ({
  page,
  app,
}) => {
  const folder = app.folder('Books', {
    'club.xlsx': workbook({
      Jan: [...paid('ana', 'bo', 'ANA'), ['Total', formula('SUM(B2:B4)', 30)]],
      Feb: paid('cy', 'di', 'cy'),
    }),
    'gym.xlsx': workbook({ Members: paid('ed', 'ED'), Notes: [['Last', formula('Members!B3', 10)]] }),
  });
  const before = snapshot(folder);
  await openFolder(page, folder);
  await button(page, 'Change how it is read').click();
  await dialog(page).getByRole('combobox', { name: 'Sheet' }).selectOption({ label: 'All sheets' });
  await button(page, 'Read it this way').click();
  await chooseJob(page, 'Remove duplicates');
  await expect(headline(page)).toHaveText('2 of 7 rows will be removed from 1 file');
  await expect(button(page, 'Make a copy with values only')).toBeVisible();
  await button(page, /^club\.xlsx/).click();
  await expect(page.getByRole('row', { name: /Total/ })).toContainText('30 (old value');
  await expect(page.getByRole('region', { name: 'About this file' })).toContainText('Excel will work out 1 formula');
  await expectAccessible(page);

  await button(page, /^gym\.xlsx/).click();
  await expect(page.getByRole('alert')).toContainText('the formula in B1 on the sheet “Notes” needs B3 on “Members”');
  await button(page, 'Make a copy with values only').click();
  await expect(headline(page)).toHaveText('3 of 9 rows will be removed from 2 files');
  await button(page, 'Replace originals').click();
  await expect(dialog(page)).toContainText('One workbook is not replaced');
  await button(dialog(page), 'Replace originals').click();
  await expect(button(page, 'Undo')).toBeVisible();

  const after = snapshot(folder);
  const { Jan, Feb } = sheetsOf(Buffer.from(after['club.xlsx'], 'latin1'));
  expect([Jan.B4.f, Feb['!ref']]).toEqual(['SUM(B2:B3)', 'A1:B3']);
  expect(after['gym.xlsx']).toBe(before['gym.xlsx']);
  expect(sheetsOf(Buffer.from(after['gym (result).xlsx'], 'latin1')).Members['!ref']).toBe('A1:B2');
});

test('downloads a text table as Excel, with real numbers where nothing is lost', async ({ page, app }) => {
  await openFolder(page, app.folder('Lists', { 'a.csv': 'Code,Paid\n007,10.50\n007,10.50\n' }));
  await chooseJob(page, 'Remove duplicates');
  await expect(headline(page)).toHaveText('1 of 2 rows will be removed from 1 file');
  await button(page, 'More downloads').click();
  const { bytes } = await download(button(page, /^As Excel\s*Real/));
  expect(sheetsOf(bytes).a).toMatchObject({ A2: { v: '007' }, B2: { v: 10.5, w: '10.50' } });
});
