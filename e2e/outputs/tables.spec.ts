import { apply, choose, control, fill, undo } from '../forms/actions.ts';
import { dialog, headline } from '../page/actions.ts';
import { expect, expectAccessible, snapshot, test } from '../support/index.ts';
import { expectRows, preview, report, SAVE, start } from './actions.ts';

test('combines files under one header, and points out the columns that only some have', async ({ page, app }) => {
  const files = { 'north.csv': 'id,email\n1,a@example.com\n', 'south.csv': 'Email;id;town\nb@example.com;2;Ely\n' };
  const folder = await start(page, app, files, 'Combine files');
  await page.getByLabel('Add a column that says which file').check();
  await expectRows(page, 'Rows of combined.csv', [/1a@example.comnorth.csv/, /2b@example.comElysouth.csv/]);
  await expect(page.getByRole('region', { name: 'Columns of each file' })).toContainText('townblank');
  await expectAccessible(page);
  await apply(page, SAVE);
  expect(snapshot(folder)).toEqual({
    ...files,
    'combined.csv': 'id,email,town,Source file\n1,a@example.com,,north.csv\n2,b@example.com,Ely,south.csv\n',
  });
  await undo(page);
  expect(snapshot(folder)).toEqual(files);
});

test('splits a file into parts that each have the header', async ({ page, app }) => {
  const files = { 'members.csv': 'name,town\nAnn,Ely\nBo,Rye\nCy,ely\n' };
  const folder = await start(page, app, files, 'Split into smaller files');
  await fill(page, 'Rows in each file', '2');
  await expect(headline(page)).toHaveText('2 new files will be made from 1 file');
  await expectRows(page, 'Rows of members-1.csv', [/AnnEly/, /BoRye/]);
  await apply(page, SAVE);
  expect(snapshot(folder)).toEqual({
    ...files,
    'members-1.csv': 'name,town\nAnn,Ely\nBo,Rye\n',
    'members-2.csv': 'name,town\nCy,ely\n',
  });
});

test('compares two tables by key, and two texts word by word', async ({ page, app }) => {
  const files = {
    'april.csv': 'Email,Town\nann@example.com,Ely\nbo@example.com,Rye\n',
    'may.csv': 'Email,Town\ncy@example.com,Bath\nann@example.com,Elgin\n',
  };
  const folder = await start(page, app, files, 'Compare two files');
  await expectRows(page, 'Differences', [/Changedann@example.comTownEly.*Elgin/, /Removedbo@/, /Addedcy@/]);
  await expect(preview(page).locator('ins').first()).toHaveText('gin');
  await expectAccessible(page);

  await choose(page, 'How to compare', 'texts, word by word');
  await expect(preview(page).locator('del')).toHaveText(['ann@example.com,Ely bo@example.com,Rye']);
  await control(preview(page), 'Changed').click();
  await expect(dialog(page)).toContainText('After: may.csv, line 2');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await apply(page, SAVE);
  expect(snapshot(folder)['differences.csv']).toContain('change,before (april.csv),after (may.csv)\r\nchanged,');
});

test('finds broken rows and shows them in place, though one file is damaged', async ({ page, app }) => {
  const files = {
    'orders.csv': 'id,town,total\n1,Ely,5\n2,Rye, Sussex,7\n3,Hull,9\n4,Bath\n5,York,2\n6,Leeds,1\n',
    'torn.csv': 'id,note\n1,fine\n2,"never closed\n3,more\n',
  };
  const folder = await start(page, app, files, 'Find broken rows');
  await expectRows(page, 'Problems', [/3Too many cells: 4 instead of 3/, /5Too few cells/, /torn.csv3A quote never/]);
  await expectRows(page, 'Row 3 of orders.csv', [/Ely/, /! 32Rye Sussex7/, /Hull/]);
  await control(page, 'See it in place').nth(1).click();
  await expect(preview(page).locator('mark')).toHaveText('(missing)');
  await expectAccessible(page);
  await apply(page, SAVE);
  expect(snapshot(folder)['problems.csv']).toBe(
    report(
      'file,line,problem,what is wrong',
      'orders.csv,3,uneven-row,Too many cells: 4 instead of 3',
      'orders.csv,5,uneven-row,Too few cells: 2 instead of 3',
      'torn.csv,3,unclosed-quote,"A quote never closes, so the rest cannot be checked"',
    ),
  );
});
