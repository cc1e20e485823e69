import picomatch from 'picomatch';
import { wallTime } from '../../shared/dates/date-parts.ts';
import { findDate } from '../../shared/dates/find-date.ts';
import { nameKey, splitName } from '../names/checks.ts';
import { withPatternLimit } from '../work/pattern-limit.ts';
import type { FoundFile } from './walk.ts';

const GLOB_BATCH = 20_000;

function globTest(glob: string): (file: FoundFile) => boolean {
  const text = nameKey(glob).replace(/^\.?\/(?=.)/, '');
  // Brackets in `report (1)*` are part of the name, and not a group.
  const fits = picomatch(text.replace(/(?<!\\)[()|+]/g, '\\$&'), { dot: true, nonegate: true, windows: false });
  const part = glob.includes('/') ? 'path' : 'name';
  return (file) => {
    const key = nameKey(file[part]);
    return key === text || fits(key);
  };
}

/** Globs become regular expressions, and one with many stars can be as slow as any. */
export function fittingGlobs(files: FoundFile[], include: string[] = [], exclude: string[] = []): FoundFile[] {
  if (include.length === 0 && exclude.length === 0) return files;
  const [included, excluded] = [include.map(globTest), exclude.map(globTest)];
  const fits = (file: FoundFile): boolean =>
    (included.length === 0 || included.some((test) => test(file))) && !excluded.some((test) => test(file));
  const batches: FoundFile[][] = [];
  for (let start = 0; start < files.length; start += GLOB_BATCH) {
    batches.push(withPatternLimit(() => files.slice(start, start + GLOB_BATCH).filter(fits)));
  }
  return batches.flat();
}

/** Tests the files of one folder. A file that has the extension itself counts as having its partner. */
export function lacksPartner(siblings: FoundFile[], extension: string): (file: FoundFile) => boolean {
  const names = new Set(siblings.map(({ name }) => nameKey(name)));
  const ending = `.${extension.trim().replace(/^\*?\./, '')}`;
  return ({ name }) => !names.has(nameKey(splitName(name).stem + ending));
}

/** Whether the date in a name lies wholly before a day; `ambiguous` if that depends on how it is read. */
export function isDatedBefore(name: string, day: string): boolean | 'ambiguous' {
  const readings = findDate(splitName(name).stem)?.readings ?? [];
  const before = readings.filter(({ year, month, day: dayOfMonth }) => {
    const lastDay = dayOfMonth === undefined ? { year, month: month + 1, day: 0 } : { year, month, day: dayOfMonth };
    return year !== undefined && wallTime(lastDay) < Date.parse(day);
  });
  if (before.length === 0) return false;
  return before.length === readings.length || 'ambiguous';
}
