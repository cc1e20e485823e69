import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

let folder: string | undefined;

/** Lets every thread find what any has read, so that no edit of a recipe reads the same files again. */
export function cacheIn(shared: string): void {
  folder = shared;
}

/** What `read` gave for this key before, or gives now. Both are plain data. */
export async function cached<Value>(
  key: unknown,
  read: () => Promise<Value>,
  isLasting = (): boolean => true,
): Promise<Value> {
  if (!folder) return read();
  const place = path.join(folder, createHash('sha256').update(JSON.stringify(key)).digest('hex'));
  if (fs.existsSync(place)) return JSON.parse(fs.readFileSync(place, 'utf8'));
  const value = await read();
  if (!isLasting()) return value;
  const draft = path.join(folder, randomUUID());
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    fs.writeFileSync(draft, JSON.stringify(value));
    fs.renameSync(draft, place);
  } catch {
    // Without its cache the next preview is only slower.
  }
  return value;
}
