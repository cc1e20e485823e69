import fs from 'node:fs';
import path from 'node:path';
import { asBytes, download, expect, expectAccessible, snapshot, test, unzip } from '../support/index.ts';
import {
  button,
  chooseJob,
  confirm,
  dialog,
  dropFiles,
  goTo,
  headline,
  openFolder,
  people,
  pickFolder,
} from './actions.ts';

test('truncates dropped files in four actions: drop, choose, type, download', async ({ page, app }) => {
  const refusals: string[] = [];
  page.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && refusals.push(message.text()));
  await expectAccessible(page);
  await dropFiles(page, app.files({ 'north.csv': people(500, '\r\n'), 'south.csv': people(20) }));
  await expectAccessible(page);
  await chooseJob(page, 'Keep the first rows');
  await expect(page.getByLabel('Rows to keep')).toBeFocused();
  await page.keyboard.type('30');
  await expect(headline(page)).toHaveText('470 of 520 rows will be removed from 1 file');
  const zip = await download(button(page, 'Download'));
  expect(await unzip(zip.bytes)).toEqual({ 'north.csv': people(30, '\r\n'), 'south.csv': people(20) });

  await test.step('a reload and a second tab find the job', async () => {
    await page.reload();
    await expect(page.getByLabel('Rows to keep')).toHaveValue('30');
    const second = await page.context().newPage();
    await second.goto(page.url());
    await expect(headline(second)).toHaveText('470 of 520 rows will be removed from 1 file');
    await second.close();
  });

  await test.step('Back leads home, and Forward to the same steps', async () => {
    await page.goBack();
    await expect(page.getByRole('region', { name: 'Recent jobs' })).toContainText('Downloaded');
    await page.goForward();
    await expect(page.getByLabel('Rows to keep')).toHaveValue('30');
  });
  expect(refusals).toEqual([]);
});

test('takes every file of a dropped folder of 250, and saves copies', async ({ page, app }) => {
  const named = (content: string, prefix = '') =>
    Object.fromEntries(Array.from({ length: 250 }, (_, index) => [`${prefix}list ${index + 1}.csv`, content]));
  await dropFiles(page, [app.folder('exports', named(people(5)))]);
  await chooseJob(page, 'Keep the first rows');
  await page.getByLabel('Rows to keep').fill('2');
  await expect(headline(page)).toHaveText('750 of 1,250 rows will be removed from 250 files');
  await page.getByLabel('Find a file').fill('list 237');
  await button(page, /list 237/).click();
  await expect(page.getByRole('heading', { name: 'exports/list 237.csv' })).toBeVisible();

  const target = app.folder('out');
  await button(page, 'Save copies to…').click();
  await pickFolder(page, target);
  await button(dialog(page), 'Save copies').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('750 of 1,250 rows were removed from 250 files');
  expect(snapshot(target)).toEqual(named(people(2), 'Tidied/exports/'));
});

test('suppresses and dedupes in a folder, and undoes it after a restart', async ({ page, app }) => {
  const kept = ['\uFEFFName;Email\r\n', '"Alder; Ana";ana@example.com\r\n', '<img src=x>;007@example.com\r\n'];
  const folder = app.folder('Newsletter', {
    'broken.csv': 'Name,Email\n"Eve,eve@example.com\n',
    'members.csv': `${kept[0]}${kept[1]}Bo; BO@Example.com\r\n${kept[2]}Ana again;ANA@example.com\r\n`,
    'unsubscribed.csv': 'Email\nzed@example.com\nbo@example.com\n',
  });
  const before = snapshot(folder);
  await openFolder(page, folder);
  await button(page, /^members/).click();
  await chooseJob(page, 'Remove people on a list');
  await expect(headline(page)).toHaveText('1 of 4 rows will be removed from 1 file');
  await button(page, 'Add a step').click();
  await chooseJob(page, 'Remove duplicates');
  await expect(headline(page)).toHaveText('2 of 4 rows will be removed from 1 file');
  await expect(page.getByRole('row', { name: /Row 3, removed/ })).toContainText(/unsubscribed\.csv, row 3/);
  await expect(page.getByRole('cell', { name: '<img src=x>' })).toBeVisible();
  await expect(page.getByRole('list', { name: 'Files' }).getByRole('button').first()).toContainText('broken.csv');
  await expectAccessible(page);
  await button(page.getByRole('row', { name: /Row 5, removed/ }), /row 2/).click();
  await expect(page.locator('tr[aria-current]')).toContainText('Alder; Ana');

  await button(page, 'More downloads').click();
  const removed = (await download(button(page, /^Removed rows/))).bytes.toString();
  expect(removed.match(/BO@Example\.com|ANA@example\.com|007/g)).toEqual(['BO@Example.com', 'ANA@example.com']);

  await button(page, 'Replace originals').click();
  await expect(dialog(page)).toContainText('broken.csv');
  await expectAccessible(page);
  expect(snapshot(folder)).toEqual(before);
  await button(dialog(page), 'Replace originals').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('2 of 4 rows were removed from 1 file');
  expect(snapshot(folder)).toEqual({ ...before, 'members.csv': asBytes(kept.join('')) });
  await expectAccessible(page);

  await app.stop();
  await button(page, 'Report').click();
  await expect(page.getByRole('alert').first()).toContainText('Tidybatch has stopped');
  await app.start();
  await expect(page.getByRole('alert').first()).toContainText('This tab is not connected');
  const fresh = await page.context().newPage();
  await fresh.goto(app.url);
  await expect(page.getByText('This tab is not connected')).toBeHidden();
  await fresh.close();

  await goTo(page, 'History');
  await expect(page.getByText(/can be undone until/)).toBeVisible();
  await expect(page.getByText('Preview only'), 'each preview was superseded by the next').toHaveCount(0);
  await expectAccessible(page);
  await confirm(page, 'Undo');
  await expect(page.getByText('Undone', { exact: true })).toBeVisible();
  expect(snapshot(folder)).toEqual(before);

  await button(page, 'Change how long jobs are kept').click();
  await page.getByLabel('Days').fill('7');
  await button(dialog(page), 'Save').click();
  await expect(page.getByText('Jobs can be undone for 7 days')).toBeVisible();
  await button(page, 'Delete from History').click();
  await button(dialog(page), 'Delete job').click();
  await expect(page.getByText('No jobs yet')).toBeVisible();
});

test('applies neither a stale preview nor one whose file has changed', async ({ page, app }) => {
  const folder = app.folder('Lists', { 'a.csv': people(300) });
  await openFolder(page, folder);
  await chooseJob(page, 'Keep the first rows');
  await expect(headline(page)).toHaveText('100 of 300 rows will be removed from 1 file');

  const { promise: released, resolve: release } = deferred();
  await page.route('**/api/jobs', (route) => released.then(() => route.continue()));
  await page.getByLabel('Rows to keep').fill('10');
  await expect(page.getByText('Updating…')).toBeVisible();
  await expect(button(page, 'Replace originals')).toBeDisabled();
  await expect(button(page, 'Download')).toBeDisabled();
  release();
  await expect(headline(page)).toHaveText('290 of 300 rows will be removed from 1 file');

  fs.writeFileSync(path.join(folder, 'a.csv'), people(40));
  await confirm(page, 'Replace originals');
  await expect(page.getByText(/Nothing was changed.*a\.csv/)).toBeVisible();
  await expect(headline(page)).toHaveText('30 of 40 rows will be removed from 1 file');
  expect(snapshot(folder)).toEqual({ 'a.csv': people(40) });
  expect((await (await app.call('GET', '/jobs')).json()).total).toBe(1);
});

function deferred() {
  let resolve = () => {};
  const promise = new Promise<void>((done) => {
    resolve = done;
  });
  return { promise, resolve };
}
