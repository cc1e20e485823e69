import fs from 'node:fs';
import path from 'node:path';
import { apply, choose, control, fill } from '../forms/actions.ts';
import { button, chooseJob, goTo, headline, openFolder, people } from '../page/actions.ts';
import { download, expect, test } from '../support/index.ts';

test('a second combine leaves out the first one’s result, and follows the folder as it changes', async ({
  page,
  app,
}) => {
  const folder = app.folder('Exports', { 'a.csv': people(2), 'b.csv': people(3) });
  const combine = async () => {
    await goTo(page, 'Home');
    await openFolder(page, folder);
    await chooseJob(page, 'Combine');
  };
  await combine();
  await apply(page, 'Save in this folder');
  await combine();
  await fill(page, 'Name of the new file', 'week 2.csv');
  const madeFrom = (files: number) => expect(headline(page)).toHaveText(`1 new file will be made from ${files} files`);
  const summary = page.getByRole('region', { name: 'Summary' });
  await expect(summary).toContainText('combined.csv is left out');
  await madeFrom(2);
  await choose(page, 'Earlier results', 'include them');
  await expect(summary).toContainText('may count twice');
  await choose(page, 'Earlier results', 'leave them out');
  await madeFrom(2);

  const write = (name: string, rows: number) => fs.writeFileSync(path.join(folder, name), people(rows));
  write('c.csv', 1);
  await page.reload();
  await madeFrom(3);
  write('d.csv', 1);
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await madeFrom(4);
  write('d.csv', 4);
  await button(page, 'Download').click();
  await expect(page.getByRole('region', { name: 'Finish' })).toContainText('d.csv has changed.');
  await expect(page.getByRole('list', { name: 'Files' })).toContainText('10 rows');
  expect((await download(button(page, 'Download'))).bytes.toString().match(/@/g)).toHaveLength(10);
});

test('a recipe that holds last week’s list by its full path asks which list to use', async ({ page, app }) => {
  const old = path.join(app.folder('Week A', { 'out.csv': 'Email\np1@example.com\n' }), 'out.csv');
  const steps = [{ op: 'suppress', list: { path: old }, columns: ['Email'] }];
  await app.call('POST', '/recipes', { name: 'Weekly', recipe: { version: 1, steps } });
  await page.reload();
  await openFolder(page, app.folder('Week B', { 'all.csv': people(3), 'out.csv': 'Email\np3@example.com\n' }));
  await button(page, 'Weekly').click();
  await expect(page.getByRole('region', { name: 'Summary' })).toContainText(old);
  await expect(button(page, 'Download')).toBeDisabled();
  await control(page, 'Use the out.csv among these files').click();
  expect((await download(button(page, 'Download'))).bytes.toString()).toBe(people(2));
});
