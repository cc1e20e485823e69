import { execFile, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { tempFolder } from './folders.ts';

const EVERY_SHEET_AS_SHOWN = 'csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,true,false,false,-1';

export const hasLibreOffice = (): boolean => spawnSync('soffice', ['--version']).status === 0;

/** The lines of each sheet as LibreOffice shows it, by `workbook-sheet`. It is slow to start, so give it all at once. */
export async function shownByLibreOffice(workbooks: Record<string, Buffer>): Promise<Record<string, string[]>> {
  const files = Object.fromEntries(Object.entries(workbooks).map(([name, bytes]) => [`${name}.xlsx`, bytes]));
  const [folder, shown, profile] = [tempFolder(files), tempFolder(), tempFolder()];
  const options = [`-env:UserInstallation=${pathToFileURL(profile)}`, '--headless', '--outdir', shown];
  await promisify(execFile)('soffice', ['--convert-to', EVERY_SHEET_AS_SHOWN, ...options, ...Object.keys(files)], {
    cwd: folder,
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  const linesOf = (name: string): string[] => fs.readFileSync(path.join(shown, name), 'utf8').trimEnd().split(/\r?\n/);
  return Object.fromEntries(fs.readdirSync(shown).map((name) => [path.parse(name).name, linesOf(name)]));
}
