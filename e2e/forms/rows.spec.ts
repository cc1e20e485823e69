import fs from 'node:fs';
import path from 'node:path';
import { chooseJob, openFolder } from '../page/actions.ts';
import { expect, snapshot, test } from '../support/index.ts';
import { addStep, apply, choose, control, fill, pick, step } from './actions.ts';

test('a folder of mailing lists is purged in one recipe', async ({ page, app }) => {
  const unsubscribed = 'Date,Address\n2024-01-05,GUS@example.org\n';
  const folder = app.folder('Mailing', {
    'north.csv': [
      'Name,Email',
      'Zoe,zoe@example.org',
      'Desk,noreply@example.org',
      'Junk,aaa@example.org',
      '"Birch, Bo",bo@example.org',
      'Typo,cy@example',
      'Gus,gus@example.org',
      'Again, ZOE@example.org',
      '',
    ].join('\r\n'),
    'south.csv': 'Email;Name\nivy@example.org;Ivy\nadmin@example.org;Admin\neve@example.org;Eve\n',
    'unsubscribed.csv': unsubscribed,
  });
  await openFolder(page, folder);
  await chooseJob(page, 'Remove unwanted rows');
  await fill(page, 'Words or phrases', 'noreply\n\nadmin\n');
  await addStep(page, 'Remove unwanted rows');
  await choose(step(page, 2), 'Test', 'has junk such as “aaa”');
  await addStep(page, 'Remove unwanted rows');
  await choose(step(page, 3), 'Test', 'is not a valid e-mail address');
  await addStep(page, 'Remove people on a list');
  await expect(control(step(page, 4), 'The list: unsubscribed.csv')).toBeVisible();
  await expect(control(step(page, 4), 'Column of the list: Address')).toBeVisible();
  await addStep(page, 'Sort rows');
  await addStep(page, 'Remove duplicates');
  await control(page, 'Move step 6 up').click();
  await expect(control(step(page, 5), 'Column to compare: Email')).toBeVisible();
  await expect(page.getByRole('heading', { name: /^6 of 10 rows will be removed/ })).toBeVisible();
  await apply(page, 'Replace originals');
  expect(snapshot(folder)).toEqual({
    'north.csv': 'Name,Email\r\n"Birch, Bo",bo@example.org\r\nZoe,zoe@example.org\r\n',
    'south.csv': 'Email;Name\neve@example.org;Eve\nivy@example.org;Ivy\n',
    'unsubscribed.csv': unsubscribed,
  });
});

test('a filter takes its words from a linked list, and asks for the list when it is gone', async ({ page, app }) => {
  const folder = app.folder('Stock', { 'stock.csv': 'Item,Note\nnail,oak\noak plank,\nelm plank,\nword clock,\n' });
  const lists = app.folder('Lists', { 'woods.txt': 'oak\nelm\n' });
  await openFolder(page, folder);
  await chooseJob(page, 'Remove unwanted rows');
  await choose(page, 'What to do', 'Keep only');
  await pick(control(page, 'Column to test'), 'Item');
  await control(page, 'Take the words from a file').click();
  await control(page, 'Drop, pick or paste the list').click();
  await control(page, 'Link to it').click();
  await page.getByLabel('Or paste a folder’s address').fill(lists);
  await page.keyboard.press('Enter');
  await control(page, 'woods.txt').click();
  await expect(step(page)).toContainText('2 entries. The first row, “oak”, counts as an entry.');

  fs.rmSync(path.join(lists, 'woods.txt'));
  await page.reload();
  await control(page, 'Choose it again').click();
  await fill(page, 'Or paste the entries', 'Word\noak\nelm');
  await control(page, 'Use 3 entries').click();
  await control(page, 'Change how the pasted list is read').click();
  await page.getByLabel('The first row names the columns').check();
  await control(page, 'Read it this way').click();
  await expect(step(page)).toContainText('2 entries. The first row, “Word”, is a header.');
  await apply(page, 'Replace originals');
  expect(snapshot(folder)).toEqual({ 'stock.csv': 'Item,Note\noak plank,\nelm plank,\n' });
});

test('sorting asks where dates and numbers read both ways', async ({ page, app }) => {
  const folder = app.folder('Sales', { 'sales.csv': 'Day|Sum\n01/03/2024|900\n02/01/2024|7\n01/03/2024|1,250\n' });
  await openFolder(page, folder);
  await chooseJob(page, 'Sort rows');
  await expect(step(page)).toContainText('Some dates can be read both ways.');
  await choose(page, '03/04/2021 means', '3 April (day first)');
  await control(page, 'Then by another column').click();
  await expect(step(page)).toContainText('Some numbers can be read both ways.');
  await choose(page, '1,234 means', 'a little over one');
  await apply(page, 'Replace originals');
  expect(snapshot(folder)).toEqual({ 'sales.csv': 'Day|Sum\n02/01/2024|7\n01/03/2024|1,250\n01/03/2024|900\n' });
});

test('text is replaced, and added to matching lines, only in files that hold another text', async ({ page, app }) => {
  const folder = app.folder('Settings', {
    'live.txt': 'site live\nhost old\nport 80\n',
    'test.txt': 'site test\nhost old\nport 80\n',
  });
  await openFolder(page, folder);
  await chooseJob(page, 'Find and replace');
  await fill(page, 'Text to find', 'OLD');
  await fill(page, 'New text', 'new');
  await fill(page, 'Only in files that contain', 'site live');
  await addStep(page, 'Find and replace');
  await fill(step(page, 2), 'Text to find', 'port');
  await choose(step(page, 2), 'What to do', 'end that line with');
  await fill(step(page, 2), 'New text', '80');
  await apply(page, 'Replace originals');
  expect(snapshot(folder)).toEqual({
    'live.txt': 'site live\nhost new\nport 8080\n',
    'test.txt': 'site test\nhost old\nport 80\n',
  });
});
