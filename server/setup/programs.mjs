import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** @typedef {import('node:child_process').SpawnSyncOptions} Options */

/**
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {boolean} Whether it succeeded.
 */
export function run(program, args, options) {
  return spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/**
 * The script behind an installed package's command. Running that with Node needs no shell, on Windows either.
 * @param {string} packageName
 * @param {string} command
 * @returns {string}
 */
export function toolScript(packageName, command) {
  const folder = path.join(ROOT, 'node_modules', packageName);
  return path.join(folder, JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')).bin[command]);
}

/**
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {boolean}
 */
export function runNode(args, options) {
  return run(process.execPath, args, options);
}

/**
 * @param {string[]} args Without spaces or quotes.
 * @param {Options} [options]
 * @returns {boolean}
 */
export function runNpm(args, options) {
  const script = process.env.npm_execpath;
  if (script && path.basename(script) === 'npm-cli.js') return runNode([script, ...args], options);
  // On Windows npm is a .cmd file, which only a shell starts.
  return run(['npm', ...args].join(' '), [], { ...options, shell: true });
}

/**
 * @param {string} message
 * @returns {never}
 */
export function giveUp(message) {
  console.error(`\n${message}`);
  process.exit(1);
}
