import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './programs.mjs';

/**
 * @param {string} name A file or folder of the project.
 * @returns {string[]}
 */
function filesAt(name) {
  const stats = fs.statSync(path.resolve(ROOT, name), { throwIfNoEntry: false });
  if (!stats || name.endsWith('.test.ts')) return [];
  if (!stats.isDirectory()) return [name];
  const children = fs.readdirSync(path.resolve(ROOT, name)).sort();
  return children.flatMap((child) => filesAt(`${name}/${child}`));
}

/**
 * By content, since a checkout, a copy or an unpacked ZIP gives files any date at all.
 * @param {string[]} inputs
 * @returns {string}
 */
export function fingerprint(inputs) {
  const hash = createHash('sha256');
  for (const name of inputs.flatMap(filesAt))
    hash.update(`\0${name}\0`).update(fs.readFileSync(path.resolve(ROOT, name)));
  return hash.digest('hex');
}

/**
 * Calls `make` unless `folder` was last made, to the end, from the same inputs.
 * @param {string} folder
 * @param {string} inputs Their fingerprint.
 * @param {() => boolean} make
 * @returns {boolean} Whether the folder is now up to date.
 */
export function refresh(folder, inputs, make) {
  const mark = path.resolve(ROOT, folder, '.made-from');
  if (fs.existsSync(mark) && fs.readFileSync(mark, 'utf8') === inputs) return true;
  fs.rmSync(mark, { force: true });
  if (!make()) return false;
  fs.writeFileSync(mark, inputs);
  return true;
}
