import { execFile, spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { test } from 'vitest';
import { ROOT } from '../server/setup/programs.mjs';
import { whenServing } from '../server/testing/app-process.ts';
import { snapshot, writeFiles } from '../server/testing/files.ts';
import { tempFolder } from '../server/testing/folders.ts';
import { copyProject } from '../server/testing/project-copy.ts';

const { version, devDependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));

// As in a new terminal: without this project's tools on the PATH. A native build would fail on CC and CXX.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_ENV$|INIT_CWD$)/.test(name))),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules/.bin'))
    .join(':'),
  CC: 'false',
  CXX: 'false',
};
const run = (cwd, program, ...args) => promisify(execFile)(program, args, { cwd, env });
const install = (cwd, ...args) => run(cwd, 'npm', 'install', '--engine-strict', '--no-audit', '--no-fund', ...args);

async function expectWorking({ expect, onTestFinished }, command) {
  const home = tempFolder({ 'recipe.json': '{"version": 1, "steps": [{"op": "dedupe"}]}' });
  writeFiles(home, { 'files/a.csv': 'id,name\r\n007,Ann\r\n007,Ann\r\n' });
  expect((await run(home, command, '--version')).stdout.trim()).toBe(version);

  const flags = ['--port', '0', '--no-open', '--root', '.', '--data-dir', 'data'];
  const app = await whenServing(spawn(command, flags, { cwd: home, env }));
  onTestFinished(() => app.stop());
  const page = await (await fetch(app.origin)).text();
  const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], app.origin));
  expect([script.status, script.headers.get('content-type')]).toEqual([200, expect.stringContaining('javascript')]);

  await run(home, command, 'run', 'recipe.json', 'files', '--apply', '--data-dir', 'data');
  expect(snapshot(path.join(home, 'files'))).toEqual({ 'a.csv': 'id,name\r\n007,Ann\r\n' });
}

function expectNothingForDevelopers({ expect }, folder) {
  const paths = fs.readdirSync(folder, { recursive: true });
  const isInstalled = (name) => paths.some((each) => each.endsWith(`node_modules/${name}`));
  expect(Object.keys(devDependencies).filter(isInstalled)).toEqual([]);
  expect(paths.filter((each) => /node_modules\/tidybatch\/dist\/.*\b(bench|testing|setup|test)\b/.test(each))).toEqual(
    [],
  );
}

test('installed from npm pack, it serves the page and runs a job', async (context) => {
  const folder = tempFolder();
  const filename = (await run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder)).stdout.trim();
  await install(folder, '--global', '--prefix', folder, `./${filename}`);
  expectNothingForDevelopers(context, folder);
  await expectWorking(context, path.join(folder, 'bin', 'tidybatch'));
});

test('installed from a git URL, it serves the page and runs a job', async (context) => {
  const [repository, folder] = [tempFolder(), tempFolder()];
  copyProject(repository);
  const git = (...args) => run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args);
  await git('init', '--quiet');
  await git('add', '--all');
  await git('commit', '--quiet', '--message', 'Everything');
  await install(folder, '--global', '--prefix', folder, `git+${pathToFileURL(repository)}`);
  expectNothingForDevelopers(context, folder);
  await expectWorking(context, path.join(folder, 'bin', 'tidybatch'));
});
