import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../setup/programs.mjs';
import { BUILT_MAIN } from '../testing/app-process.ts';
import { snapshot, tempFolder } from '../testing/folders.ts';
import { whyTooOld } from './old-node.mjs';
import { shortcutFor } from './shortcut.ts';

const AWKWARD = `it's 100% "mine" $HOME é`;

/** A package whose program only prints its arguments. */
function packageWithLaunchers() {
  const home = path.join(
    tempFolder({ [`${AWKWARD}/dist/server/main.js`]: 'console.log(process.argv.slice(2))' }),
    AWKWARD,
  );
  fs.cpSync(path.join(ROOT, 'launchers'), path.join(home, 'launchers'), { recursive: true });
  return home;
}

test('an old Node is told which release is needed, the one that package.json names', () => {
  const needed = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8')).engines.node.replace('>=', '');
  for (const old of ['9.11.2', '18.20.4', '20.18.3']) {
    expect(whyTooOld(old)).toContain(`needs Node.js ${needed} or newer, and this computer has ${old}.`);
  }
  expect([`${needed}.0`, '22.13.0', '24.0.0'].map(whyTooOld)).toEqual([undefined, undefined, undefined]);
});

test('shortcuts keep the special characters of a path as text', () => {
  expect(shortcutFor('win32', 'C:\\R&D 100%').lines).toContain('@"C:\\R&D 100%%\\launchers\\Tidybatch-Windows.cmd"\r');
  expect(shortcutFor('linux', '/a "b" 5% $c').lines).toContain(
    String.raw`Exec=/bin/sh "/a \\"b\\" 5%% \\$c/launchers/Tidybatch-Linux.sh"`,
  );
});

describe.skipIf(process.platform === 'win32')('in a shell', () => {
  test.each(['Tidybatch-Linux.sh', 'Tidybatch-macOS.command'])('%s starts the program from any folder', (name) => {
    const { stdout } = spawnSync(path.join(packageWithLaunchers(), 'launchers', name), ['a b'], { encoding: 'utf8' });
    expect(stdout).toBe("[ 'a b' ]\n");
  });

  test('the macOS shortcut starts the program', () => {
    const script = shortcutFor('darwin', packageWithLaunchers()).lines.join('\n');
    expect(spawnSync('/bin/sh', ['-c', script], { encoding: 'utf8' }).stdout).toBe('[]\n');
  });

  test('without a Node that works, the launcher says where to get one', () => {
    const folder = tempFolder({ node: '#!/bin/sh\nexit 127\n' });
    fs.chmodSync(path.join(folder, 'node'), 0o755);
    const launcher = path.join(packageWithLaunchers(), 'launchers', 'Tidybatch-Linux.sh');
    const ended = spawnSync(launcher, { encoding: 'utf8', env: { PATH: `${folder}:${process.env.PATH}` } });
    expect([ended.status, ended.stdout]).toEqual([1, '']);
    expect(ended.stderr).toContain('Install the LTS version from https://nodejs.org');
  });
});

test('`tidybatch shortcut` writes a file that names a launcher that exists', () => {
  const folder = tempFolder();
  expect(spawnSync(process.execPath, [BUILT_MAIN, 'shortcut', folder]).status).toBe(0);
  const [content] = Object.values(snapshot(folder));
  expect(fs.readdirSync(path.join(ROOT, 'launchers'))).toContain(/Tidybatch-[\w.]+/.exec(content)[0]);
});
