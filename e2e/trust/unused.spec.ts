import { rowsXml, xlsxParts, zipOf } from '../../server/testing/workbooks.ts';
import { addCondition, control, fill, namesPreview, pick, selfNamed } from '../forms/actions.ts';
import { button, chooseJob, dialog, dropFiles, headline, openFolder, people } from '../page/actions.ts';
import { download, drop, expect, expectAccessible, snapshot, test } from '../support/index.ts';

test('a move by a list accounts for every entry, from the preview to the report', async ({ page, app }) => {
  const staying = selfNamed('order 45.pdf', 'order 120.pdf');
  const folder = app.folder('Orders', { ...staying, ...selfNamed('order 12.pdf', 'order 57 2024-12-01.pdf') });
  await openFolder(page, folder);
  await chooseJob(page, 'Move files');
  await fill(page, 'Folder to move to', 'Picked');
  await addCondition(page, 'Named on a list');
  const rows = rowsXml(['Customer,Order', 'Ann,12', 'Bo,45', 'Cy,99'].map((row) => row.split(',')));
  const sheets = ['May', 'June'].map((name) => ({ name, rows }));
  await drop(headline(page), app.files({ 'wanted.xlsx': await zipOf(xlsxParts({ sheets })) }));
  await expect(headline(page)).toHaveText('Choose which column of the list to use.');
  await pick(control(page, 'Column of the list'), 'Order');
  await expect(namesPreview(page)).toContainText('order 57 2024-12-01.pdfentry 12');
  await page.getByRole('checkbox', { name: 'order 45.pdf' }).click();

  const said = [
    /more than one file: “12”/,
    /unticked.*“45”/,
    /Only the sheet “May”/,
    /1 entry of wanted.xlsx matched no file/,
  ];
  for (const words of said) await expect(page.getByRole('region', { name: 'Summary' })).toContainText(words);
  await button(page, 'Move files').click();
  for (const words of said) await expect(dialog(page)).toContainText(words);
  await expectAccessible(page);
  await button(dialog(page), 'Move files').click();
  await expect(button(page, 'Undo')).toBeVisible();
  for (const words of said) await expect(page.getByRole('main')).toContainText(words);
  expect(snapshot(folder)).toEqual({
    ...staying,
    'Picked/order 12.pdf': 'order 12.pdf',
    'Picked/order 57 2024-12-01.pdf': 'order 57 2024-12-01.pdf',
  });
  const report = (await download(button(page, 'Report'))).bytes.toString();
  for (const words of [...said.slice(0, -1), /“99” .*matched no file/]) expect(report).toMatch(words);
});

test('a file dropped on the workspace is added, and only a true removal list is taken for one', async ({
  page,
  app,
}) => {
  await dropFiles(page, app.files({ 'Exclusive offers.csv': people(3) }));
  await drop(page.getByText('What would you like to do?'), app.files({ 'stop.csv': 'Email\np3@example.com\n' }));
  await control(dialog(page), 'Add it to the files').click();
  await expect(page.getByRole('list', { name: 'Files' })).toContainText('stop.csv');
  await chooseJob(page, 'Remove people on a list');
  await expect(headline(page)).toHaveText('1 of 3 rows will be removed from 1 file');
  expect((await download(button(page, 'Download'))).bytes.toString()).toBe(people(2));
});
