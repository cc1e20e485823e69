import fs from 'node:fs';
import path from 'node:path';
import { exitOnOldNode } from '../cli/old-node.mjs';
import { fingerprint, refresh } from './freshness.mjs';
import { giveUp, ROOT, runNode, runNpm, toolScript } from './programs.mjs';

/** Set-up talks on the error stream, and leaves the output to `run --json`. */
const ASIDE = /** @type {import('./programs.mjs').Options} */ ({ stdio: ['ignore', 2, 2] });
const KERNEL_FLAGS = ['--enable', 'simd', '--runtime', 'stub', '-O3', '--shrinkLevel', '0'];
const KERNEL_MODULES = [
  ['server/kernel/assembly/index.ts', '--outFile', 'dist/kernel/kernel.wasm'],
  [
    ...['server/kernel/assembly/table.ts', '--outFile', 'dist/kernel/table.wasm'],
    ...['--enable', 'threads', '--importMemory', '--sharedMemory', '--maximumMemory', '65536'],
  ],
];
const SETTINGS = ['package-lock.json', 'tsconfig.json'];

/** @returns {boolean} Whether every package of the lock file that each system needs is there, in its version. */
function matchesLockFile() {
  /** @type {(name: string) => any} */
  const read = (name) => JSON.parse(fs.readFileSync(path.join(ROOT, name), 'utf8'));
  try {
    return Object.entries(read('package-lock.json').packages).every(
      ([folder, { version, optional }]) => optional || read(path.join(folder, 'package.json')).version === version,
    );
  } catch {
    return false;
  }
}

/** @returns {void} */
export function installPackages() {
  exitOnOldNode();
  if (matchesLockFile()) return;
  console.error('Installing what Tidybatch needs. The first time, this takes a minute…');
  // `install` keeps what is there, unlike `ci`. The flags overrule NODE_ENV and an `npm install --global` around us.
  const here = ['--global=false', '--location=project', '--prefix=.', '--include=dev'];
  if (runNpm(['install', ...here, '--no-save', '--ignore-scripts', '--no-audit', '--no-fund'], ASIDE)) return;
  giveUp('The packages could not be installed. Check the internet connection, then try again.');
}

/**
 * Types are checked by `npm run typecheck`, and need not hold up a start.
 * @param {'server' | 'tools'} program
 * @returns {boolean}
 */
const bundle = (program) => runNode(['server/setup/bundle.mjs', program], ASIDE);

/** @returns {boolean} It takes most of a build's time and seldom changes, so it is kept apart. */
function buildKernel() {
  return refresh('dist/kernel', fingerprint(['server/kernel/assembly', ...SETTINGS]), () => {
    const compiler = toolScript('assemblyscript', 'asc');
    return KERNEL_MODULES.every((flags) => runNode([compiler, ...flags, ...KERNEL_FLAGS], ASIDE));
  });
}

/** @returns {boolean} */
function buildServer() {
  return refresh('dist/server', fingerprint(['server', 'shared', ...SETTINGS]), () => {
    console.error('Building the server…');
    if (!bundle('server') || !buildKernel()) return false;
    for (const name of ['kernel.wasm', 'table.wasm'])
      fs.copyFileSync(path.join(ROOT, 'dist/kernel', name), path.join(ROOT, 'dist/server', name));
    return true;
  });
}

/** @returns {boolean} The benchmarks, the packager and the writer of the recipe reference, which users never need. */
export function buildTools() {
  return refresh('dist/tools', fingerprint(['server', 'shared', ...SETTINGS]), () => bundle('tools'));
}

/** @returns {boolean} */
function buildPage() {
  return refresh('dist/client', fingerprint(['client', 'shared', 'vite.config.ts', ...SETTINGS]), () => {
    console.error('Building the page…');
    // Any other NODE_ENV, such as a test runner's, would bundle React's slow development build.
    const env = { ...process.env, NODE_ENV: 'production' };
    return runNode([toolScript('vite', 'vite'), 'build', '--logLevel', 'warn'], { ...ASIDE, env });
  });
}

export const BUILDS = { server: buildServer, page: buildPage };

/**
 * Installs and builds whatever is missing or out of date, or else ends the process.
 * @param {(() => boolean)[]} [builds]
 * @returns {void}
 */
export function makeReady(builds = Object.values(BUILDS)) {
  installPackages();
  if (!builds.every((build) => build())) giveUp('Tidybatch could not be built. The lines above say why.');
}
