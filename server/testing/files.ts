// Free of any test runner, so that the browser tests can use it too.
import fs from 'node:fs';
import path from 'node:path';

export type Files = Record<string, string | Uint8Array>;

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
}

/** Latin-1 keeps every byte and still reads well in a failure's diff. */
export const asBytes = (content: string | Uint8Array): string => Buffer.from(content).toString('latin1');

/** The bytes of every file below a folder, by its path with `/`. */
export function snapshot(folder: string): Record<string, string> {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => fs.lstatSync(path.join(folder, name)).isFile());
  return Object.fromEntries(
    files.map((name) => [name.split(path.sep).join('/'), asBytes(fs.readFileSync(path.join(folder, name)))]),
  );
}
