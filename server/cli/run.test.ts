import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startBuiltApp } from '../testing/app-process.ts';
import { commandLineHome } from '../testing/command-line.ts';
import { snapshot, writeFiles } from '../testing/folders.ts';

const DEDUPE = [{ op: 'dedupe', columns: ['id'] }];
const BEFORE = { 'a.csv': 'id,name\r\n007,"Ann"\r\n007,Bo\r\n7,Cy', 'b.csv': 'id,name\n1,Di\n' };
const AFTER = { ...BEFORE, 'a.csv': 'id,name\r\n007,"Ann"\r\n7,Cy' };
const BROKEN = { 'broken.csv': 'id,name\n1,"Ed\n2,Flo\n' };
const idIn = (stdout) => /^Job (\S+)$/m.exec(stdout)[1];
const onPosix = test.skipIf(process.platform === 'win32');

test('a preview says what would happen and changes nothing', async () => {
  const { run, files } = commandLineHome(DEDUPE, BEFORE);
  const { code, stdout, stderr } = await run();
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout.split('\n').slice(1, 3)).toEqual([
    'changed   a.csv: 2 of 3 rows kept',
    '1 file changed, 1 file unchanged; 1 row removed.',
  ]);
  expect(files()).toEqual(BEFORE);
});

test('--apply changes the files, and undo brings back every byte unless one was edited since', async () => {
  const { run, undo, files, folder } = commandLineHome(DEDUPE, BEFORE);
  const applied = await run('--apply');
  expect([applied.code, files()]).toEqual([0, AFTER]);
  expect(await undo(idIn(applied.stdout))).toMatchObject({ code: 0, stderr: '' });
  expect(files()).toEqual(BEFORE);

  const id = idIn((await run('--apply')).stdout);
  writeFiles(folder, { 'a.csv': 'new work' });
  const refused = await undo(id, '--json');
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('a.csv') });
  expect(JSON.parse(refused.stdout)).toMatchObject({ state: 'applied', error: { code: 'changed-since' } });
  expect(files()['a.csv']).toBe('new work');
});

test('--out saves every result, and never over an earlier one', async () => {
  const { run, files, home } = commandLineHome(DEDUPE, BEFORE);
  expect((await run('--out', 'new/results')).code).toBe(0);
  expect([files(), snapshot(path.join(home, 'new/results'))]).toEqual([BEFORE, AFTER]);

  const again = await run('--out', 'new/results', '--json');
  expect([again.code, JSON.parse(again.stdout).error.code]).toEqual([1, 'name-clash']);
});

test('a blocked file is named and stops the whole job, unless it is skipped', async () => {
  const { run, files } = commandLineHome(DEDUPE, { ...BEFORE, ...BROKEN });
  for (const flags of [[], ['--apply']]) {
    expect(await run(...flags)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^blocked +broken.csv.*line 2/im),
    });
    expect(files()).toEqual({ ...BEFORE, ...BROKEN });
  }
  expect(await run('--apply', '--skip-blocked')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('left out'),
  });
  expect(files()).toEqual({ ...AFTER, ...BROKEN });
});

test('--json lists every file, past one page, with all rows counted', async () => {
  const many = Object.fromEntries(Array.from({ length: 1001 }, (_, index) => [`${index}.csv`, 'id\na\nb\nc\n']));
  const { code, stdout } = await commandLineHome([{ op: 'truncate', rows: 1 }], many).run('--json');
  const { state, summary, files } = JSON.parse(stdout);
  expect([code, state, summary.rowsIn, summary.rowsOut]).toEqual([0, 'ready', 3003, 1001]);
  expect(files.map((file) => file.path)).toEqual(Object.keys(many));
});

test('a job that fails exits 1 and says why', async () => {
  const { code, stdout, stderr } = await commandLineHome([{ op: 'suppress', list: { path: 'gone.csv' } }], BEFORE).run(
    '--json',
  );
  expect([code, JSON.parse(stdout).state]).toEqual([1, 'failed']);
  expect(stderr).toContain('gone.csv');
});

test('the running app shows a job of the command line, and sees its undo', async () => {
  const { run, undo, files, home, dataFolder } = commandLineHome(DEDUPE, BEFORE);
  const app = await startBuiltApp(['--port', '0', '--root', home, '--data-dir', dataFolder]);
  onTestFinished(() => app.stop());
  const history = async () => (await (await app.call('GET', '/jobs')).json()).items.map(({ id, state }) => [id, state]);
  expect(await history()).toEqual([]);

  const id = idIn((await run('--apply')).stdout);
  expect(await history()).toEqual([[id, 'applied']]);
  await undo(id);
  expect([await history(), files()]).toEqual([[[id, 'undone']], BEFORE]);
});

test('a reader that leaves early does not stop the Apply', async () => {
  const { run, files } = commandLineHome(DEDUPE, BEFORE);
  const running = run('--apply');
  running.child.stdout.destroy();
  expect([(await running).code, files()]).toEqual([0, AFTER]);
});

onPosix('Ctrl+C during the preview applies nothing', async () => {
  // The pattern backtracks for longer than any test waits, so the signal always finds the job at work.
  const before = { 'a.txt': `${'a'.repeat(60)}!\n` };
  const { run, files } = commandLineHome([{ op: 'filter', action: 'keep', test: { regex: '^(a+)+$' } }], before);
  const running = run('--apply');
  await once(running.child.stdout, 'data');
  running.child.kill('SIGINT');
  expect(await running).toMatchObject({ code: 130, stderr: 'Stopped. Your files are as they were.\n' });
  expect(files()).toEqual(before);
});

onPosix('Ctrl+C during Apply leaves the job wholly applied or wholly not, and says which', async () => {
  const names = Array.from({ length: 400 }, (_, index) => `${index}.txt`);
  const named = (prefix) => Object.fromEntries(names.map((name) => [prefix + name, name]));
  const { run, files, folder } = commandLineHome(
    [{ op: 'rename', rules: [{ rule: 'add', text: 'x', at: 'start' }] }],
    named(''),
  );
  const running = run('--apply', '--json');
  const hasBegun = () => fs.readdirSync(folder).some((name) => name.startsWith('x'));
  await vi.waitUntil(() => hasBegun() || running.child.exitCode !== null, { interval: 1, timeout: 50_000 });
  running.child.kill('SIGINT');
  const { code, stdout } = await running;
  expect([code, JSON.parse(stdout).state, files()]).toEqual(
    code === 0 ? [0, 'applied', named('x')] : [130, 'ready', named('')],
  );
});

test('a long list inside the recipe is used, and --json repeats it on one line', async () => {
  const values = Array.from({ length: 20_000 }, (_, number) => `${number + 2}`);
  const { run, files } = commandLineHome([{ op: 'suppress', columns: ['id'], list: { values } }], BEFORE);
  const { code, stdout } = await run('--apply', '--json');
  expect([code, stdout.split('\n').length]).toEqual([0, 2]);
  expect(JSON.parse(stdout).recipe.steps[0].list.values.join()).toBe(values.join());
  expect(files()).toEqual({ ...BEFORE, 'a.csv': 'id,name\r\n007,"Ann"\r\n007,Bo\r\n' });
});
