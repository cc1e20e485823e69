import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { snapshot } from './files.ts';
import { tempFolder } from './folders.ts';

const FILE_TIME = new Date(1_700_000_000_000);

/** Copies a saved home folder. In its JSON that folder is HOME, and every file has one time, since Git keeps neither. */
export function restoredHome(fixture: URL): string {
  const home = tempFolder();
  fs.cpSync(fileURLToPath(fixture), home, { recursive: true });
  for (const [name, content] of Object.entries(snapshot(home))) {
    const location = path.join(home, name);
    const placed = content.replace(/"HOME([^"]*)"/g, (_, rest) => JSON.stringify(path.join(home, rest)));
    fs.writeFileSync(location, placed, 'latin1');
    fs.utimesSync(location, FILE_TIME, FILE_TIME);
  }
  return home;
}
