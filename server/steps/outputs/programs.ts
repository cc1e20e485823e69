import fs from 'node:fs';
import path from 'node:path';
import type { Programs } from '../../../shared/api/stored.ts';

/** The programs that the computer's owner allows. */
export function readPrograms(dataFolder: string): Programs {
  const file = path.join(dataFolder, 'programs.json');
  if (!fs.existsSync(file)) return { file, items: [] };
  const entries: Record<string, { command: string[] }> = JSON.parse(fs.readFileSync(file, 'utf8'));
  return { file, items: Object.entries(entries).map(([name, { command }]) => ({ name, command })) };
}
