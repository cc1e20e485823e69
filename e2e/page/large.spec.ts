import { expect, expectAccessible, snapshot, test } from '../support/index.ts';
import { button, chooseJob, dialog, headline, openFolder } from './actions.ts';

test('scrolls and jumps through more rows than a browser can lay out', async ({ page, app }) => {
  const rows = Array.from({ length: 1_200_000 }, (_, index) => `r${index + 2}\n`);
  await openFolder(page, app.folder('Big', { 'big.csv': `Name\n${rows.join('')}` }));
  await chooseJob(page, 'Keep the first rows');
  await expect(headline(page)).toHaveText('1,199,800 of 1,200,000 rows will be removed from 1 file');
  const cell = (name: string) => page.getByRole('cell', { name, exact: true });

  await button(page, /unchanged rows/).click();
  await expect(cell('r2')).toBeInViewport();
  await page.getByLabel('Go to row').fill('654,321');
  await page.keyboard.press('Enter');
  await expect(cell('r654321')).toBeInViewport();

  const table = page.getByRole('region', { name: 'Rows of big.csv' });
  await table.hover();
  await page.mouse.wheel(0, 560);
  await expect(cell('r654341')).toBeInViewport();
  await expect(cell('r654321')).not.toBeInViewport();
  await table.press('End');
  await expect(cell('r1200001')).toBeInViewport();
  await expect(page.getByRole('columnheader', { name: 'Name' })).toBeInViewport();
});

test('opens a table of 200 columns at the one that matters, and scrolls to the others', async ({ page, app }) => {
  const line = (cell: (column: number) => string, key: string) =>
    `${Array.from({ length: 200 }, (_, column) => (column === 150 ? key : cell(column)))}\n`;
  const rows = ['a', 'b'].map((row) => line((column) => `${row}${column}`, 'ana@example.com'));
  await openFolder(
    page,
    app.folder('Wide', { 'wide.csv': line((column) => `Field ${column}`, 'Email') + rows.join('') }),
  );
  await chooseJob(page, 'Remove duplicates');
  const removed = page.getByRole('row', { name: /Row 3, removed/ });
  await expect(removed.getByRole('cell', { name: 'ana@example.com' })).toBeInViewport({ ratio: 1 });

  await removed.getByRole('button').first().hover();
  await page.mouse.wheel(50_000, 0);
  const cell = removed.getByRole('cell', { name: 'b199' });
  await expect(cell).toBeInViewport({ ratio: 1 });
  const heading = page.getByRole('columnheader', { name: 'Field 199' });
  expect((await cell.boundingBox())?.x).toBe((await heading.boundingBox())?.x);
});

test('cancels a long preview, and changes nothing', async ({ page, app }) => {
  // The pattern takes a little while on each file, so the job is long on any machine without a large file.
  const recipe = { version: 1, steps: [{ op: 'filter', action: 'remove', test: { regex: '^(a+)+$' } }] };
  await app.call('POST', '/recipes', { name: 'Slow', recipe });
  const folder = app.folder(
    'Slow',
    Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`${index}.csv`, `Name\n${'a'.repeat(25)}b\n`])),
  );
  const before = snapshot(folder);
  await openFolder(page, folder);
  await button(page, 'Slow').click();
  await button(page, 'Cancel').click();
  await expect(headline(page)).toHaveText('The preview was cancelled');
  await expect(button(page, 'Replace originals')).toBeDisabled();
  expect(snapshot(folder)).toEqual(before);
});

test('shows the first rows of a large file, marked as such, while the rest is worked out', async ({ page, app }) => {
  const recipe = { version: 1, steps: [{ op: 'filter', action: 'remove', test: { regex: '^(a+)+$' } }] };
  await app.call('POST', '/recipes', { name: 'Slow', recipe });
  // Only rows past the first megabyte are slow to match.
  const plain = `${'x'.repeat(999)}\n`.repeat(100);
  const slow = `${plain}${'a'.repeat(25)}b\n`;
  await openFolder(page, app.folder('Big', { 'big.csv': `Name\nAnn\naaa\n${plain.repeat(20)}${slow.repeat(680)}` }));
  await button(page, 'Slow').click();
  await expect(page.getByRole('row', { name: /Row 3, removed/ })).toContainText('aaa');
  await expect(page.getByText('These are only the first rows.')).toBeVisible();
  await expect(button(page, 'Replace originals')).toBeDisabled();
});

test('marks an edit deep in a long row, and opens the whole row', async ({ page, app }) => {
  const recipe = { version: 1, steps: [{ op: 'replace', find: 'Leeds', with: 'Newcastle' }] };
  await app.call('POST', '/recipes', { name: 'Move', recipe });
  const notes = (words: number) =>
    `${'Called twice. '.repeat(words)}Moved to Leeds in May. ${'Paid late. '.repeat(30)}The end`;
  const rows = [20, 20_000, 20].map((words, row) => `${row + 1},ana${row}@example.com,${notes(words)}\n`);
  await openFolder(page, app.folder('Notes', { 'notes.csv': `ID,Email,Notes\n${rows.join('')}` }));
  await button(page, 'Move').click();
  for (const name of [/Row 2, edited/, /Row 3, edited/]) {
    const row = page.getByRole('row', { name });
    await expect(row.locator('del')).toHaveText('Leeds');
    await expect(row.locator('ins')).toHaveText('Newcastle');
  }
  await button(page, 'Row 2, edited').click();
  await expect(dialog(page)).toContainText(notes(20).replace('Leeds', 'Newcastle'));
  await expect(dialog(page)).toContainText(`Was: ${notes(20)}`);
  await expectAccessible(page);
});

test('opens the whole row of a sorted result, past the columns that the table shows', async ({ page, app }) => {
  const recipe = { version: 1, steps: [{ op: 'sort', by: [{ column: 1 }] }] };
  await app.call('POST', '/recipes', { name: 'In order', recipe });
  const line = (start: string) => `${Array.from({ length: 2500 }, (_, column) => `${start}${column + 1}`)}\n`;
  await openFolder(page, app.folder('Wide', { 'wide.csv': line('Field ') + line('b') + line('a') }));
  await button(page, 'In order').click();
  await expect(page.getByRole('row', { name: /^Row 2 a1 / })).toBeVisible();
  await button(page, 'Row 2').click();
  await expect(dialog(page)).toContainText('Field 2000a2000');
  await expect(dialog(page)).toContainText('the first 2,000 of its 2,500 cells');
});
