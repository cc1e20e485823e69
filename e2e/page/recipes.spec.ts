import { download, expect, expectAccessible, test } from '../support/index.ts';
import { button, chooseJob, dialog, dropFiles, goTo, headline, openFolder, people } from './actions.ts';

test('saves a recipe, runs it on new files in two actions, with their own list, and asks where they have none', async ({
  page,
  app,
}) => {
  const folder = app.folder('Week 1', { 'members.csv': people(3), 'unsubscribed.csv': 'Email\np3@example.com\n' });
  await openFolder(page, folder);
  await chooseJob(page, 'Remove people on a list');
  await expect(headline(page)).toHaveText('1 of 3 rows will be removed from 1 file');
  await button(page, 'Save as recipe').click();
  await page.keyboard.type('Weekly');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Saved as “Weekly”')).toBeVisible();

  await goTo(page, 'Home');
  const nextWeek = app.files({ 'week 2.csv': people(4), 'unsubscribed.csv': 'Email\np4@example.com\n' });
  await dropFiles(page, nextWeek);
  await button(page, 'Weekly').click();
  await expect(headline(page)).toHaveText('1 of 4 rows will be removed from 1 file');
  const { name, bytes } = await download(button(page, 'Download'));
  expect([name, bytes.toString()]).toEqual(['week 2.csv', people(3)]);

  await goTo(page, 'Recipes');
  const entry = (title: string) => page.getByRole('listitem', { name: title, exact: true });
  await button(entry('Weekly'), 'Rename').click();
  await page.keyboard.type('Friday');
  await page.keyboard.press('Enter');
  const exported = await download(button(entry('Friday'), 'Export'));
  await expectAccessible(page);
  await button(entry('Friday'), 'Delete').click();
  await button(page, 'Delete recipe').click();
  await expect(page.getByText('None saved yet')).toBeVisible();

  const importFile = (file: string, content: string | Buffer) =>
    page
      .locator('input[type=file]')
      .setInputFiles({ name: file, mimeType: 'application/json', buffer: Buffer.from(content) });
  await importFile('typo.json', '{"version":1,"steps":[{"op":"truncate","rowz":5}]}');
  await expect(page.getByRole('alert')).toContainText(/typo\.json was not imported.*row[sz]/);
  await importFile(exported.name, exported.bytes);
  await expect(dialog(page)).toContainText('Remove people on unsubscribed.csv');
  await button(page, 'Keep it').click();

  await button(entry('Friday'), 'Use on files').click();
  await dropFiles(page, nextWeek.slice(0, 1));
  await expect(button(page, 'Choose it again')).toBeVisible();
  await expect(button(page, 'Download')).toBeDisabled();
});

test('says which column a new file lacks, and goes on without that file', async ({ page, app }) => {
  await dropFiles(
    page,
    app.files({ 'members.csv': `${people(2)}Again,p1@example.com\n`, 'phones.csv': 'Name,Phone\nAna,12\n' }),
  );
  await button(page, 'Clean a mailing list').click();
  await button(page, 'Go on without a list').click();
  await expect(page.getByRole('region', { name: 'Summary' })).toContainText('phones.csv has no column called “Email”');
  await button(page, 'Go on without this file').click();
  await expect(headline(page)).toHaveText('1 of 3 rows will be removed from 1 file');
  expect((await download(button(page, 'Download'))).bytes.toString()).toBe(people(2));
});

test('warns before removing duplicates empties the unsubscribe list, and leaves it out', async ({ page, app }) => {
  const files = { 'members.csv': `${people(3)}Again,p1@example.com\n`, 'unsubscribed.csv': 'Email\np3@example.com\n' };
  await openFolder(page, app.folder('Mail', files));
  await chooseJob(page, 'Remove duplicates');
  await page.getByLabel('Where to look for repeats').selectOption({ label: 'across all the files' });
  await expect(headline(page)).toHaveText('2 of 5 rows will be removed from 2 files');
  const warning = 'unsubscribed.csv looks like a list of people to remove, but it would lose rows itself.';
  await button(page, 'Replace originals').click();
  await expect(dialog(page)).toContainText(warning);
  await page.keyboard.press('Escape');

  await button(page, 'Leave it out').click();
  await expect(headline(page)).toHaveText('1 of 4 rows will be removed from 1 file');
  await expect(page.getByText(warning)).toBeHidden();
});

test.describe('in a German browser', () => {
  test.use({ locale: 'de-DE' });

  test('adds a suggested step with one click, and writes numbers the German way', async ({ page, app }) => {
    await dropFiles(page, app.files({ 'members.csv': `${people(1200)}Again,P7@example.com\nAgain,p9@example.com\n` }));
    const suggestion = page
      .getByRole('region', { name: 'Suggestions' })
      .getByRole('listitem')
      .filter({ hasText: /2 repeated/ });
    await suggestion.getByRole('button').click();
    await expect(headline(page)).toHaveText('2 of 1.202 rows will be removed from 1 file');
    expect((await download(button(page, 'Download'))).bytes.toString()).toBe(people(1200));
  });
});
