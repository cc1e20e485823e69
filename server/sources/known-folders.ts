import { execFile } from 'node:child_process';
import fsp from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { removeFolder } from '../work/folders.ts';

const KEY = 'HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\User Shell Folders';
/** Each folder's usual name, and its name in the registry. */
const FOLDERS = {
  Desktop: 'Desktop',
  Documents: 'Personal',
  Downloads: '{374DE290-123F-4565-9164-39C4925E467B}',
  Pictures: 'My Pictures',
};

/** A text among the values of an exported key, with its %VARIABLES% filled in. */
export function exportedValue(exported: string, name: string, env: NodeJS.ProcessEnv): string | undefined {
  const start = `"${name}"=`.toLowerCase();
  const lines = exported.replaceAll(/\\\r?\n\s*/g, '').split(/\r?\n/);
  const value = lines.find((line) => line.toLowerCase().startsWith(start))?.slice(start.length);
  const text = value?.startsWith('hex(2):')
    ? Buffer.from(value.slice('hex(2):'.length).replaceAll(',', ''), 'hex').toString('utf16le').split('\0')[0]
    : value?.slice(1, -1).replaceAll(/\\(.)/g, '$1');
  return text?.replaceAll(/%([^%]+)%/g, (whole, variable: string) => env[variable] ?? whole);
}

/** Through a file, since what reg prints is in an old code page. Empty where reg is forbidden. */
async function exportKey(): Promise<string> {
  const folder = await fsp.mkdtemp(path.join(os.tmpdir(), 'tidybatch-'));
  const location = path.join(folder, 'folders.reg');
  try {
    const reg = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'reg.exe');
    await promisify(execFile)(reg, ['export', KEY, location], { windowsHide: true, timeout: 10_000 });
    return await fsp.readFile(location, 'utf16le');
  } finally {
    await removeFolder(folder);
  }
}

async function findKnownFolders(): Promise<string[]> {
  const exported = process.platform === 'win32' ? await exportKey().catch(() => '') : '';
  const { OneDrive } = process.env;
  const known = Object.entries(FOLDERS).flatMap(([usual, name]) => {
    const given = exportedValue(exported, name, process.env);
    return given ?? [OneDrive, os.homedir()].flatMap((parent) => (parent ? path.join(parent, usual) : []));
  });
  return [...known, ...(OneDrive ? [OneDrive] : [])].filter((folder) => path.isAbsolute(folder));
}

let known: Promise<string[]> | undefined;

/** Desktop, Documents and the like, wherever OneDrive or an office's network has moved them. Some may not exist. */
export const knownFolders = (): Promise<string[]> => (known ??= findKnownFolders());
