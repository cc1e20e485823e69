// One person's computer, from the installer to the uninstaller. Each test goes on from the one before.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { snapshot, writeFiles } from '../../server/testing/files.ts';
import { Page } from './page.ts';
import { until, Wine } from './wine.ts';

const { version, dependencies } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const [SETUP, PORTABLE] = ['setup.exe', 'portable.zip'].map((end) =>
  path.resolve(`dist/package/Tidybatch-${version}-${end}`),
);
const wine = new Wine();
const HOME = `${wine.profile}\\AppData\\Local\\Programs\\Tidybatch`;
const DATA = `${wine.profile}\\AppData\\Local\\tidybatch\\Data`;
const [START_MENU, SEND_TO] = ['Start Menu\\Programs', 'SendTo'].map(
  (folder) => `${wine.profile}\\AppData\\Roaming\\Microsoft\\Windows\\${folder}\\Tidybatch.lnk`,
);
const DOCUMENTS = `${wine.profile}\\OneDrive - Zoë\\Dokumente`;
const FILES = { 'a.csv': 'id,v\r\n1,a\r\n1,a\r\n', 'b.csv': 'id,v\r\n2,b\r\n2,b\r\n' };
const DEDUPED = { 'a.csv': 'id,v\r\n1,a\r\n', 'b.csv': 'id,v\r\n2,b\r\n' };
const DEDUPE = [{ op: 'dedupe' }];
let page: Page;

function folderWith(name: string, files: Record<string, string> = FILES): string {
  writeFiles(wine.at(`${DOCUMENTS}\\${name}`), files);
  return `${DOCUMENTS}\\${name}`;
}
const filesIn = (folder: string) => snapshot(wine.at(folder));
const exists = (location: string) => fs.existsSync(wine.at(location));

beforeAll(async () => {
  await wine.boot();
  fs.mkdirSync(wine.at(DOCUMENTS), { recursive: true });
  const key = 'HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\User Shell Folders';
  await wine.setRegistry(key, ['/v', 'Personal', '/t', 'REG_EXPAND_SZ', '/d', DOCUMENTS]);
});
afterAll(() => wine.close());

test('installs with all that it loads and its notices, and the Start menu opens the page', async () => {
  expect((await wine.run([SETUP, '/S'])).code).toBe(0);
  const notices = fs.readFileSync(wine.at(`${HOME}\\NOTICES.txt`), 'utf8');
  for (const name of ['Node.js', 'react-dom', ...Object.keys(dependencies)]) expect(notices).toContain(name);
  const loadAll = `for (const name of ${JSON.stringify(Object.keys(dependencies))}) await import(name);`;
  fs.writeFileSync(wine.at(`${HOME}\\app\\load-all.mjs`), loadAll);
  expect(await wine.run([`${HOME}\\app\\node.exe`, `${HOME}\\app\\load-all.mjs`])).toEqual({ code: 0, output: '' });

  await wine.run(['start', START_MENU]);
  page = new Page(await wine.opened());
  expect(await (await fetch(page.origin)).text()).toContain('<title>Tidybatch');
  expect((await page.call('GET', '/folders')).body.folders).toContainEqual({ name: 'Dokumente', path: DOCUMENTS });
});

test('Send to opens the running app on many files, which are replaced and put back', async () => {
  const names = Array.from({ length: 40 }, (_, number) => `Kunden & Co ${number} 日本.csv`);
  const files = Object.fromEntries([...names, 'other.csv'].map((name) => [name, FILES['a.csv']]));
  const folder = folderWith('Sent', files);
  expect(fs.readFileSync(wine.at(SEND_TO), 'latin1')).toContain('Tidybatch.exe');
  expect((await wine.run([`${HOME}\\Tidybatch.exe`, ...names.map((name) => `${folder}\\${name}`)])).code).toBe(0);
  const sent = new Page(await wine.opened());
  expect(sent.origin).toBe(page.origin);
  const { source, paths } = (await page.call('GET', sent.route.replace('open', 'openings'))).body;
  expect([source, paths]).toEqual([{ folder }, names]);

  const job = await page.preview(folder, DEDUPE, { paths });
  expect(await page.send(job, 'apply')).toMatchObject({ state: 'applied' });
  expect(filesIn(folder)).toMatchObject({ [names[39]]: DEDUPED['a.csv'], 'other.csv': FILES['a.csv'] });
  expect(await page.send(job, 'undo')).toMatchObject({ state: 'undone' });
  expect(filesIn(folder)).toEqual(files);
});

test('a file that is open in Excel is named, and copies can still be saved', async () => {
  const folder = folderWith('Open');
  const close = await wine.hold(`${folder}\\b.csv`);
  const job = await page.preview(folder, DEDUPE);
  expect((await page.send(job, 'apply')).error?.message).toBe('Close b.csv in Excel and try again.');
  expect(filesIn(folder)).toEqual(FILES);
  expect((await page.send(job, 'apply')).error?.message).toBe('Close b.csv in Excel and try again.');
  expect(await page.send(job, 'apply', { mode: 'copy', folder: `${folder} copies` })).toMatchObject({
    state: 'applied',
  });
  expect(filesIn(`${folder} copies`)).toEqual(DEDUPED);
  await close();
  expect(await page.send(await page.preview(folder, DEDUPE), 'apply')).toMatchObject({ state: 'applied' });
  expect(filesIn(folder)).toEqual(DEDUPED);
});

test('denied access is not blamed on Excel', async () => {
  const folder = folderWith('Denied');
  const job = await page.preview(folder, [{ op: 'merge', output: 'all.csv' }]);
  // Windows denies a rename onto a folder with the same error as one without permission, which Wine does not enforce.
  fs.mkdirSync(wine.at(`${DATA}\\jobs\\${job.id}\\journal`));
  fs.writeFileSync(wine.at(`${DATA}\\jobs\\${job.id}\\journal\\unapplied.state`), '');
  fs.mkdirSync(wine.at(`${DATA}\\jobs\\${job.id}\\journal\\apply.json`));
  expect((await page.send(job, 'apply')).error).toEqual({
    code: 'read-only',
    message: expect.stringContaining('permission'),
  });
});

test('Apply waits for a virus scanner that holds the journal’s draft', async () => {
  const folder = folderWith('Scanned');
  const job = await page.preview(folder, DEDUPE);
  const journal = `${DATA}\\jobs\\${job.id}\\journal`;
  fs.mkdirSync(wine.at(journal));
  const close = await wine.hold(`${journal}\\draft`);
  const applied = page.send(job, 'apply');
  await until(() => exists(`${journal}\\unapplied.state`));
  await sleep(400);
  expect(filesIn(folder)).toEqual(FILES);
  await close();
  expect(await applied).toMatchObject({ state: 'applied' });
});

test('hidden and system files and folders keep their names, and are counted', async () => {
  const folder = folderWith('Fotos & mehr', {
    'a.jpg': '',
    'Földer.jpg': '',
    'AppData/b.jpg': '',
    'in/c.jpg': '',
    'in/d.sys': '',
  });
  for (const [flag, name] of [
    ['+h', 'Földer.jpg'],
    ['+h', 'AppData'],
    ['+s', 'in\\d.sys'],
  ]) {
    await wine.run(['attrib', flag, `${folder}\\${name}`]);
  }
  const job = await page.preview(folder, [{ op: 'rename', rules: [{ rule: 'add', text: 'x', at: 'start' }] }], {
    subfolders: true,
  });
  expect(job.summary?.notes).toMatchObject([
    { message: expect.stringMatching(/^AppData, Földer.jpg, in.d.sys were left out/) },
  ]);
  await page.send(job, 'apply');
  expect(Object.keys(filesIn(folder)).sort()).toEqual([
    'AppData/b.jpg',
    'Földer.jpg',
    'in/d.sys',
    'in/xc.jpg',
    'xa.jpg',
  ]);
});

test('installing again stops the app first, and its jobs can still be undone', async () => {
  const folder = folderWith('Kept');
  const job = await page.preview(folder, DEDUPE);
  await page.send(job, 'apply');
  expect((await wine.run([SETUP, '/S'])).code).toBe(0);
  await expect(fetch(page.origin)).rejects.toThrow();
  expect([exists(`${HOME}\\app\\load-all.mjs`), exists(`${DATA}\\running.json`)]).toEqual([false, false]);
  await wine.run(['start', START_MENU]);
  page = new Page(await wine.opened());
  expect(await page.send(job, 'undo')).toMatchObject({ state: 'undone' });
  expect(filesIn(folder)).toEqual(FILES);
});

test('an error at the start goes to the launcher and the log', async () => {
  fs.writeFileSync(wine.at('C:\\blocked'), '');
  const command = [`${HOME}\\app\\tidybatch.cmd`, '--data-dir', 'C:\\blocked', '--log', 'C:\\start.log'];
  expect((await wine.run(['cmd', '/c', ...command], { TIDYBATCH_MESSAGE_FILE: 'C:\\message' })).code).toBe(1);
  expect(fs.readFileSync(wine.at('C:\\message'), 'utf16le')).toContain('C:\\blocked');
  expect(fs.readFileSync(wine.at('C:\\start.log'), 'utf8')).toContain('C:\\blocked');
});

test('the uninstaller stops the app, and leaves only the data folder', async () => {
  await wine.run([`${HOME}\\Uninstall.exe`, '/S']);
  await until(() => !exists(HOME));
  await expect(fetch(page.origin)).rejects.toThrow();
  expect([START_MENU, SEND_TO, `${DATA}\\running.json`].filter(exists)).toEqual([]);
  expect(fs.readdirSync(wine.at(`${DATA}\\jobs`)).length).toBeGreaterThan(0);
});

test('the portable ZIP finds the same history, and ends by itself', async () => {
  execFileSync('unzip', ['-q', PORTABLE, '-d', wine.at('C:\\Stick é')]);
  const ended = wine.run(['C:\\Stick é\\Tidybatch\\Tidybatch.exe', '--quit-after', '0.2']);
  page = new Page(await wine.opened());
  expect((await page.call('GET', '/jobs')).body.total).toBeGreaterThan(0);
  expect((await ended).code).toBe(0);
});
