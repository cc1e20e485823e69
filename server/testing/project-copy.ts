import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../setup/programs.mjs';

/** Copies what a fresh clone would hold, with the changes that are not committed yet. */
export function copyProject(target: string): void {
  const ignored = ['.git', ...fs.readFileSync(path.join(ROOT, '.gitignore'), 'utf8').split(/\r?\n/)];
  fs.cpSync(ROOT, target, {
    recursive: true,
    filter: (source) => !ignored.includes(path.relative(ROOT, source) || '.'),
  });
}
