import fs from 'node:fs';
import path from 'node:path';
import { giveUp, run, runNode, toolScript } from './programs.mjs';

const COMMANDS = [
  // It opens a page in a third of the time.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'microsoft-edge',
  'msedge',
];
const MAC_APPS = ['Google Chrome', 'Microsoft Edge', 'Chromium'];
const WINDOWS_PROGRAMS = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
  'Chromium/Application/chrome.exe',
];

/**
 * @param {(string | undefined)[]} folders
 * @param {string[]} names
 * @returns {string[]}
 */
const within = (folders, names) =>
  names.flatMap((name) => folders.flatMap((folder) => (folder ? [path.join(folder, name)] : [])));

/**
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {string | undefined} The Chrome, Edge or Chromium that TIDYBATCH_BROWSER names, or else any that is installed.
 */
export function findBrowser(env = process.env) {
  if (env.TIDYBATCH_BROWSER) return env.TIDYBATCH_BROWSER;
  const commands = COMMANDS.map((name) => (process.platform === 'win32' ? `${name}.exe` : name));
  const macPrograms = MAC_APPS.map((name) => `${name}.app/Contents/MacOS/${name}`);
  return [
    ...within((env.PATH ?? '').split(path.delimiter), commands),
    ...within(['/Applications', ...within([env.HOME], ['Applications'])], macPrograms),
    ...within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], WINDOWS_PROGRAMS),
  ].find((location) => fs.existsSync(location));
}

/** @returns {boolean} */
function installDebianChromium() {
  // Ubuntu has apt-get too, but its package only points to a snap.
  const isDebian = fs.existsSync('/etc/os-release') && /^ID=debian$/m.test(fs.readFileSync('/etc/os-release', 'utf8'));
  if (!isDebian || process.getuid?.() !== 0) return false;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  // One unreachable source fails the update, yet the others may well have the package.
  run('apt-get', ['update', '-qq'], { env });
  return run(
    'apt-get',
    ['install', '-y', '-qq', '--no-install-recommends', 'chromium-headless-shell', 'fonts-liberation'],
    { env },
  );
}

/** @returns {void} */
export function ensureBrowser() {
  const found = findBrowser();
  if (found && !fs.existsSync(found)) giveUp(`TIDYBATCH_BROWSER names ${found}, but there is no such file.`);
  if (found || installDebianChromium()) return;
  if (runNode([toolScript('@playwright/test', 'playwright'), 'install', '--only-shell', 'chromium'])) return;
  giveUp('The browser tests need Chrome, Edge or Chromium. Install one, or set TIDYBATCH_BROWSER to its path.');
}
