import type { Group } from '../../shared/recipe/select.ts';
import { nameKey, splitName, splitPath } from '../names/checks.ts';
import { runsOf } from '../names/runs.ts';

interface Named {
  path: string;
}

export interface FileGroup<File> {
  /** What its files' names share. No two groups have the same. */
  name: string;
  files: File[];
}

const nameOf = (file: Named): string => splitPath(file.path).name.normalize('NFC');
const stemOf = (file: Named): string => splitName(nameOf(file)).stem;
const withoutLooseEnds = (text: string): string => text.replace(/^[-_. ]+|[-_. (]+$/g, '');

function sharedStart(files: Named[]): string {
  const [first, ...others] = files.map((file) => runsOf(stemOf(file)));
  const differs = first.findIndex((run, at) => others.some((runs) => runs[at] !== run));
  return withoutLooseEnds((differs < 0 ? first : first.slice(0, differs)).join(''));
}

function byOrder<File extends Named>(files: File[], size: number): FileGroup<File>[] {
  const groups = Array.from({ length: Math.floor(files.length / size) }, (_, index) => {
    const members = files.slice(index * size, (index + 1) * size);
    return { name: sharedStart(members), files: members };
  });
  const names = new Set(groups.map(({ name }) => nameKey(name)));
  const namesTellApart = names.size === groups.length && !names.has('');
  return namesTellApart ? groups : groups.map((group, index) => ({ ...group, name: String(index + 1) }));
}

/** The mark that ends last in a name; of `_R1` and `_R10`, the longer. */
function lastMark(name: string, marks: string[]): { mark: number; start: number; end: number } | undefined {
  return marks
    .map((text, mark) => ({ mark, start: name.lastIndexOf(text), end: name.lastIndexOf(text) + text.length }))
    .filter(({ start }) => start >= 0)
    .sort((a, b) => b.end - a.end || a.start - b.start)[0];
}

function byMarks<File extends Named>(files: File[], marks: string[]): FileGroup<File>[] {
  const markKeys = marks.map(nameKey);
  const groups = new Map<string, FileGroup<File>>();
  for (const file of files) {
    const name = nameOf(file);
    const stem = stemOf(file);
    // The extension is searched last, so that the mark `a` is not found in `.fasta`.
    const found = lastMark(nameKey(stem), markKeys) ?? lastMark(nameKey(name), markKeys);
    if (!found) continue;
    const key = splitPath(file.path).folder + nameKey(`${name.slice(0, found.start)}\0${name.slice(found.end)}`);
    const group = groups.get(key) ?? {
      name: withoutLooseEnds(stem.slice(0, found.start) + stem.slice(found.end)) || 'group',
      files: [],
    };
    group.files[found.mark] ??= file;
    groups.set(key, group);
  }
  return [...groups.values()].filter((group) => marks.every((_, mark) => group.files[mark]));
}

function byPrefix<File extends Named>(files: File[], separator: string): FileGroup<File>[] {
  const groups = new Map<string, FileGroup<File>>();
  for (const file of files) {
    const stem = stemOf(file);
    const end = nameKey(stem).indexOf(nameKey(separator), 1);
    const name = end < 0 ? stem : stem.slice(0, end);
    const group = groups.get(nameKey(name)) ?? { name, files: [] };
    group.files.push(file);
    groups.set(nameKey(name), group);
  }
  return [...groups.values()].filter((group) => group.files.length > 1);
}

function withDistinctNames<File>(groups: FileGroup<File>[]): FileGroup<File>[] {
  const taken = new Set(groups.map(({ name }) => nameKey(name)));
  const lastNumbers = new Map<string, number>();
  return groups.map(({ name, files }) => {
    const key = nameKey(name);
    let number = (lastNumbers.get(key) ?? 0) + 1;
    while (number > 1 && taken.has(`${key} (${number})`)) number++;
    lastNumbers.set(key, number);
    return { name: number === 1 ? name : `${name} (${number})`, files };
  });
}

function findGroups<File extends Named>(files: File[], group: Group): FileGroup<File>[] {
  switch (group.by) {
    case 'order':
      return byOrder(files, group.size);
    case 'marks':
      return withDistinctNames(byMarks(files, group.marks));
    case 'prefix':
      return byPrefix(files, group.separator);
  }
}

/** Groups keep the order of the files; within a group by marks, files are in the order of the marks. */
export function groupFiles<File extends Named>(
  files: File[],
  group: Group,
): { groups: FileGroup<File>[]; leftOver: File[] } {
  const groups = findGroups(files, group);
  const grouped = new Set(groups.flatMap((found) => found.files));
  return { groups, leftOver: files.filter((file) => !grouped.has(file)) };
}
