import fs from 'node:fs';
import { expect, test } from 'vitest';
import { commandLineHome, tidybatch } from '../testing/command-line.ts';

test('--version and --help answer with 0', async () => {
  const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  expect(await tidybatch(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
  expect(await tidybatch(['run', '--help'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('--skip-blocked'),
  });
});

test.each([
  [['rnu'], "unknown command 'rnu'"],
  [['--port', '80a'], 'Give a whole number'],
  [['--root', 'nowhere'], 'no such folder'],
  [['--root', 'files', 'run', 'recipe.json', 'files'], "'--root' cannot come before 'run'"],
  [['run', 'recipe.json'], "missing required argument 'folder'"],
  [['run', 'recipe.json', ''], 'Give a path'],
  [['run', 'recipe.json', 'files', 'files'], 'too many arguments'],
  [['run', 'recipe.json', 'files', '--apply', '--out', 'x'], 'cannot be used with'],
  [['run', 'files', 'files'], 'Give the recipe first'],
  [['run', 'recipe.json', 'files'], 'has no field “row”'],
])('wrong usage exits 2 and says why: %j', async (args, words) => {
  const { home } = commandLineHome([{ op: 'truncate', row: 1 }], { 'a.csv': '' });
  const ended = await tidybatch([...args, '--data-dir', 'data'], home);
  expect(ended).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(words) });
  expect(fs.readdirSync(home).sort()).toEqual(['files', 'recipe.json']);
});

test('undo of an unknown job exits 1', async () => {
  const { code, stdout } = await commandLineHome([], {}).undo('nothing', '--json');
  expect([code, JSON.parse(stdout).error.code]).toEqual([1, 'not-found']);
});
