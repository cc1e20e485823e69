import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import type { z } from 'zod';
import { ProblemError } from '../../shared/problems.ts';
import { diskProblem, systemCode } from '../work/disk-problems.ts';
import { removeFolder } from '../work/folders.ts';
import { renamePatiently, whileHeld } from '../work/patience.ts';

/** The format of history, settings, recipes and uploads. Raise it with any change that an older release would misread. */
const FORMAT_VERSION = 1;

const hasCode = (error: unknown, ...codes: string[]): boolean => codes.includes(systemCode(error) ?? '');

/** Whether an id from outside is safe to use as a file's name. */
export const isStoredId = (id: string): boolean => /^[\w-]{1,64}$/.test(id);

export const damaged = (location: string): ProblemError =>
  new ProblemError('damaged-data', `“${location}” is damaged, so it was left alone. Mend it or delete it by hand.`);

function unlessMissing(error: unknown, location: string): undefined {
  if (hasCode(error, 'ENOENT', 'ENOTDIR')) return undefined;
  throw error instanceof SyntaxError ? damaged(location) : diskProblem(error, location, 'read');
}

function parseStored<Value>(text: string, location: string, schema: z.ZodType<Value>): Value {
  const { version, ...fields } = JSON.parse(text) ?? {};
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new ProblemError(
      'newer-format',
      `“${location}” is from a newer Tidybatch, so it was left alone. Update Tidybatch to use it.`,
    );
  }
  const parsed = schema.safeParse(fields);
  if (version !== FORMAT_VERSION || !parsed.success) throw damaged(location);
  return parsed.data;
}

/** A versioned JSON file, or undefined if there is none. Throws for one that is damaged or from a newer release. */
export function readStored<Value>(location: string, schema: z.ZodType<Value>): Value | undefined {
  try {
    return parseStored(fs.readFileSync(location, 'utf8'), location, schema);
  } catch (error) {
    return unlessMissing(error, location);
  }
}

/** Gives an expected failure as a value, for callers that carry on past one bad file. */
export function orProblem<Value>(read: () => Value): Value | ProblemError {
  try {
    return read();
  } catch (error) {
    if (error instanceof ProblemError) return error;
    throw error;
  }
}

export async function syncToDisk(location: string, kind: 'file' | 'folder'): Promise<void> {
  // Windows cannot open a folder, and needs a file to be open for writing.
  if (kind === 'folder' && process.platform === 'win32') return;
  const handle = await whileHeld(() => fsp.open(location, kind === 'file' ? 'r+' : 'r'));
  try {
    await handle.sync();
  } catch (error) {
    if (!hasCode(error, 'EINVAL', 'ENOTSUP')) throw error;
  } finally {
    await handle.close();
  }
}

/** Replaces the file in one move, so that no reader sees half of it. A `durable` one also outlasts a power cut. */
export async function writeStored(location: string, fields: object, { durable = false } = {}): Promise<void> {
  const draft = `${location}.${randomUUID()}.tmp`;
  try {
    const json = `${JSON.stringify({ version: FORMAT_VERSION, ...fields }, null, 2)}\n`;
    await fsp.writeFile(draft, json, { mode: 0o600 });
    if (durable) await syncToDisk(draft, 'file');
    await renamePatiently(draft, location);
    if (durable) await syncToDisk(path.dirname(location), 'folder');
  } catch (error) {
    await removeFolder(draft);
    throw diskProblem(error, location, 'write');
  }
}
