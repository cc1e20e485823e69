import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../programs.mjs';

const NOTICE_FILE = /^(licen[cs]e|copying|notice)/i;
/** Types, source maps and tests are half of the files, and a virus scanner reads each. */
const NEVER_LOADED = /\.(map|md|[cm]?ts)$|^(tests?|examples?|benchmarks?|docs|node_modules|\..*)$/i;

/** The folders of the packages that the program loads. The optional ones are native code that it does without. */
export function runtimePackages(): string[] {
  const lockFile = JSON.parse(fs.readFileSync(path.join(ROOT, 'package-lock.json'), 'utf8'));
  return Object.entries<Record<string, unknown>>(lockFile.packages)
    .filter(([folder, { dev, optional, devOptional }]) => folder !== '' && !dev && !optional && !devOptional)
    .map(([folder]) => folder);
}

export function copyPackage(folder: string, app: string): void {
  const source = path.join(ROOT, folder);
  const filter = (location: string): boolean => {
    const name = path.basename(location);
    return location === source || NOTICE_FILE.test(name) || !NEVER_LOADED.test(name);
  };
  fs.cpSync(source, path.join(app, folder), { recursive: true, dereference: true, filter });
}

/** A package's licence texts. One that comes without any is named with its licence and its authors. */
export function noticeOf(folder: string): { title: string; text: string } {
  const source = path.join(ROOT, folder);
  const { name, version, license, author } = JSON.parse(fs.readFileSync(path.join(source, 'package.json'), 'utf8'));
  const texts = fs
    .readdirSync(source, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => fs.readFileSync(path.join(source, entry.name), 'utf8'));
  if (texts.length === 0 && !license) throw new Error(`${name} names no licence, so it cannot be passed on.`);
  const credit = `Licence: ${license}${author ? `. By ${author.name ?? author}` : ''}.`;
  return { title: `${name} ${version}`, text: texts.join('\n') || credit };
}
