import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ProblemError } from '../../shared/problems.ts';
import { PAGE_FOLDER } from '../http/installation.ts';
import { knownFolders } from '../sources/known-folders.ts';
import { diskProblem } from '../work/disk-problems.ts';

/** Inside double quotes, and then once more as a value of the file, as the Desktop Entry specification has it. */
const desktopValue = (text: string): string => text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n');
const desktopArgument = (text: string): string =>
  desktopValue(`"${text.replace(/["`$\\]/g, '\\$&').replaceAll('%', '%%')}"`);

/** A file that starts the launcher in the package's folder, `home`. */
export function shortcutFor(platform: NodeJS.Platform, home: string): { name: string; lines: string[] } {
  if (platform === 'win32') {
    const launcher = path.win32.join(home, 'launchers', 'Tidybatch-Windows.cmd').replaceAll('%', '%%');
    // Code page 65001 makes cmd read the path as UTF-8.
    return { name: 'Tidybatch.cmd', lines: ['@chcp 65001 >nul\r', `@"${launcher}"\r`] };
  }
  const launcher = path.posix.join(home, 'launchers', 'Tidybatch-Linux.sh');
  if (platform === 'darwin') {
    return { name: 'Tidybatch.command', lines: ['#!/bin/sh', `exec /bin/sh '${launcher.replaceAll("'", "'\\''")}'`] };
  }
  const lines = [
    '[Desktop Entry]',
    'Type=Application',
    'Name=Tidybatch',
    `Exec=/bin/sh ${desktopArgument(launcher)}`,
    `Icon=${desktopValue(path.posix.join(home, 'dist', 'client', 'icon.svg'))}`,
    'Terminal=true',
    'Categories=Office;',
  ];
  return { name: 'Tidybatch.desktop', lines };
}

async function usualFolder(): Promise<string> {
  if (process.platform !== 'win32' && process.platform !== 'darwin') {
    // Not every Linux desktop shows files, but each has the applications menu.
    return path.join(process.env.XDG_DATA_HOME || path.join(os.homedir(), '.local', 'share'), 'applications');
  }
  const desktop = (await knownFolders()).find((folder) => path.basename(folder) === 'Desktop' && fs.existsSync(folder));
  if (desktop) return desktop;
  throw new ProblemError('not-found', 'The desktop was not found. Name a folder: tidybatch shortcut FOLDER');
}

export async function makeShortcut(given?: string): Promise<void> {
  const folder = given ?? (await usualFolder());
  const { name, lines } = shortcutFor(process.platform, path.resolve(PAGE_FOLDER, '..', '..'));
  const location = path.join(folder, name);
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(location, `${lines.join('\n')}\n`, { mode: 0o755 });
  } catch (error) {
    throw diskProblem(error, location, 'write');
  }
  console.log(`Made ${location}`);
}
