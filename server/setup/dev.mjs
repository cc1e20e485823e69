// npm run dev. It serves real builds, since Vite's development server would hand out files without the guard.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { BUILDS, makeReady } from './make-ready.mjs';
import { ROOT } from './programs.mjs';

const QUIET_MS = 150;
const flags = ['--data-dir', path.join(ROOT, '.dev-data'), ...process.argv.slice(2)];

/**
 * @param {string[]} more
 * @returns {() => Promise<unknown>} How to stop it.
 */
function startApp(...more) {
  const app = spawn(process.execPath, ['dist/server/main.js', ...flags, ...more], { cwd: ROOT, stdio: 'inherit' });
  const exited = once(app, 'exit');
  return () => {
    app.kill();
    return exited;
  };
}

makeReady();
let stopApp = startApp();
/** @type {Set<string>} */
const changed = new Set();
let rebuilding = Promise.resolve();
/** @type {NodeJS.Timeout | undefined} */
let timer;

/** @returns {Promise<void>} */
async function rebuild() {
  const onlyPage = [...changed].every((folder) => folder === 'client');
  changed.clear();
  if (BUILDS.page() && onlyPage) console.log('The page is up to date. Reload it.');
  if (onlyPage) return;
  await stopApp();
  if (BUILDS.server()) stopApp = startApp('--no-open');
}

for (const folder of ['client', 'server', 'shared']) {
  fs.watch(path.join(ROOT, folder), { recursive: true }, (_event, name) => {
    if (name?.endsWith('.test.ts')) return;
    changed.add(folder);
    clearTimeout(timer);
    timer = setTimeout(() => {
      rebuilding = rebuilding.then(rebuild);
    }, QUIET_MS);
  });
}
process.on('SIGTERM', () => stopApp().then(() => process.exit()));
