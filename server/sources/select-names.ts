import picomatch from 'picomatch';
import { wallTime } from '../../shared/dates/date-parts.ts';
import { findDate } from '../../shared/dates/find-date.ts';
import { nameKey, splitName } from '../../shared/file-names.ts';
import { entriesOf } from '../work/folders.ts';
import { withPatternLimit } from '../work/pattern-limit.ts';
import { kindOf } from './entries.ts';
import type { FoundFile } from './walk.ts';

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

/** Globs become regular expressions, and one with many stars can be as slow as any, so pass a batch at a time. */
export function fittingGlobs(files: FoundFile[], include: string[] = [], exclude: string[] = []): FoundFile[] {
  if (include.length === 0 && exclude.length === 0) return files;
  const [included, excluded] = [include.map(globTest), exclude.map(globTest)];
  const fits = (file: FoundFile): boolean =>
    (included.length === 0 || included.some((test) => test(file))) && !excluded.some((test) => test(file));
  return withPatternLimit(() => files.filter(fits));
}

/** A file that has the extension itself counts as having its partner. Files must come folder by folder. */
export function lacksPartner(extension: string): (file: FoundFile) => boolean {
  const ending = `.${extension.trim().replace(/^\*?\./, '')}`;
  const partners = new Set<string>();
  let listed: string | undefined;
  return ({ name, place }) => {
    for (const entry of place === listed ? [] : entriesOf(place)) {
      const key = nameKey(entry.name);
      if (key.endsWith(nameKey(ending)) && kindOf(entry, place) === 'file') partners.add(place + key);
    }
    listed = place;
    return !partners.has(place + nameKey(splitName(name).stem + ending));
  };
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
