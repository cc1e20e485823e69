import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';

const FILE = '.file';
const MOST_FILE_BYTES = 2 ** 30;

let folder: string | undefined;
/** By this thread, since it last made room. */
let storedBytes = 0;

/** Lets every thread find what any has read, so that no edit of a recipe reads the same files again. */
export function cacheIn(shared: string): void {
  folder = shared;
}

const placeOf = (shared: string, key: unknown): string =>
  path.join(shared, createHash('sha256').update(JSON.stringify(key)).digest('hex'));

/** `fill` writes a file that then appears whole. Without its cache the next preview is only slower, so this never fails. */
function store(place: string, fill: (draft: string) => void): void {
  const draft = path.join(path.dirname(place), randomUUID());
  try {
    fs.mkdirSync(path.dirname(place), { recursive: true, mode: 0o700 });
    fill(draft);
    fs.renameSync(draft, place);
  } catch {}
}

/** What `read` gave for this key before, or gives now. Both are plain data. */
export async function cached<Value>(
  key: unknown,
  read: () => Promise<Value>,
  isLasting = (): boolean => true,
): Promise<Value> {
  if (!folder) return read();
  const place = placeOf(folder, key);
  if (fs.existsSync(place)) return JSON.parse(fs.readFileSync(place, 'utf8'));
  const value = await read();
  if (isLasting()) store(place, (draft) => fs.writeFileSync(draft, JSON.stringify(value)));
  return value;
}

function share(from: string, to: string): void {
  try {
    fs.linkSync(from, to);
  } catch {
    fs.copyFileSync(from, to);
  }
}

/** Removes the oldest files that do not fit. */
function makeRoom(shared: string): void {
  const places = fs.readdirSync(shared).flatMap((name) => (name.endsWith(FILE) ? [path.join(shared, name)] : []));
  const files = places.map((place) => ({ place, ...fs.statSync(place) })).sort((a, b) => b.mtimeMs - a.mtimeMs);
  let bytes = 0;
  for (const { place, size } of files) {
    bytes += size;
    if (bytes > MOST_FILE_BYTES) fs.rmSync(place, { force: true });
  }
}

/** The same where `write` also makes the file at `target`. That may be shared with the cache, so never change it. */
export async function cachedWithFile<Value>(
  key: unknown,
  target: string,
  write: () => Promise<Value>,
  isLasting: () => boolean,
): Promise<Value> {
  const shared = folder;
  if (!shared) return write();
  const place = placeOf(shared, key);
  try {
    const value = v8.deserialize(fs.readFileSync(place));
    share(place + FILE, target);
    return value;
  } catch {
    fs.rmSync(target, { force: true });
  }
  const value = await write();
  if (!isLasting()) return value;
  store(place + FILE, (draft) => {
    share(target, draft);
    storedBytes += fs.statSync(draft).size;
    if (storedBytes < MOST_FILE_BYTES / 8) return;
    storedBytes = 0;
    makeRoom(shared);
  });
  store(place, (draft) => fs.writeFileSync(draft, v8.serialize(value), { mode: 0o600 }));
  return value;
}
