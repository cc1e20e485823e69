import { execFile, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { startBuiltApp } from '../testing/app-process.ts';
import { snapshot, tempFolder } from '../testing/folders.ts';

const page = fs.readFileSync(new URL('../../docs/automation.md', import.meta.url), 'utf8');
const blockWith = (text) => [...page.matchAll(/```\w+\n(.*?)```/gs)].find(([, code]) => code.includes(text))[1];
const hasCurl = spawnSync('sh', ['-c', 'curl --version']).status === 0;

test.runIf(hasCurl && process.platform !== 'win32')('the curl script in the docs does the job', async () => {
  const home = tempFolder({
    'recipe.json': blockWith('"steps"'),
    'exports/a.csv': 'email\nann@example.com\nANN@example.com\n',
  });
  const app = await startBuiltApp(['--port', '0', '--root', home, '--data-dir', path.join(home, 'data')]);
  onTestFinished(() => app.stop());

  const options = { cwd: home, env: { ...process.env, ADDRESS: app.url } };
  const { stdout } = await promisify(execFile)('sh', ['-ec', blockWith('curl')], options);
  expect(stdout.trim().split('\n').at(-1)).toContain('"state":"applied"');
  expect(snapshot(path.join(home, 'exports'))).toEqual({ 'a.csv': 'email\nann@example.com\n' });
  expect(fs.readFileSync(path.join(home, 'removed.csv'), 'utf8')).toContain('ANN@example.com');
});
