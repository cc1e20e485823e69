import { chooseJob, dialog, openFolder } from '../page/actions.ts';
import { expect, snapshot, test } from '../support/index.ts';
import { apply, control, fill } from './actions.ts';

test('a long pasted list is sent once, as a file, and its first row is an entry', async ({ page, app }) => {
  const folder = app.folder('Mailing', {
    'a.csv': 'Email\nemail\n"say ""no"", Bo"\nann@example.org\nbo@example.org\n',
  });
  const entries = ['Email', 'say "no", Bo', ...Array.from({ length: 200_000 }, (_, at) => `${at}@example.org`)];
  await openFolder(page, folder);
  await chooseJob(page, 'Remove people on a list');
  await control(page, 'Drop, pick or paste the list').click();
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), [...entries, 'BO@example.org'].join('\n'));
  await dialog(page).getByRole('textbox').press('ControlOrMeta+v');
  await expect(control(page, 'The list: Pasted list.csv')).toBeVisible();
  await expect(page.getByText('200,003 entries. The first row, “Email”, counts as an entry.')).toBeVisible();
  await apply(page, 'Replace originals');
  expect(snapshot(folder)).toEqual({ 'a.csv': 'Email\nann@example.org\n' });
});

test('a change at the end of a very long cell is shown, and the cell is written whole', async ({ page, app }) => {
  const fileWith = (town) => `Id,Note\n1,short\n2,${'some words '.repeat(9000)}in ${town}\n3,short\n`;
  const folder = app.folder('Notes', { 'a.csv': fileWith('Leeds') });
  await openFolder(page, folder);
  await chooseJob(page, 'Find and replace');
  await fill(page, 'Text to find', 'Leeds');
  await fill(page, 'New text', 'York');
  await expect(page.locator('ins')).toHaveText('York');
  await apply(page, 'Replace originals');
  expect(snapshot(folder)['a.csv'] === fileWith('York')).toBe(true);
});
