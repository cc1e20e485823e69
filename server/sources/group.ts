import { nameKey, splitName, splitPath } from '../../shared/file-names.ts';
import type { Group } from '../../shared/recipe/select.ts';
import { runsOf } from './runs.ts';

export interface FileGroup {
  /** What its files' names share. No two groups have the same. */
  name: string;
  /** The numbers of its files. */
  members: number[];
}

const nameOf = (path: string): string => splitPath(path).name.normalize('NFC');
const stemOf = (path: string): string => splitName(nameOf(path)).stem;
const withoutLooseEnds = (text: string): string => text.replace(/^[-_. ]+|[-_. (]+$/g, '');

function sharedStart(paths: string[]): string {
  let shared = runsOf(stemOf(paths[0]));
  for (const path of paths) {
    const runs = runsOf(stemOf(path));
    const differs = shared.findIndex((run, at) => runs[at] !== run);
    if (differs >= 0) shared = shared.slice(0, differs);
  }
  return withoutLooseEnds(shared.join(''));
}

function byOrder(paths: string[], size: number): FileGroup[] {
  const groups = Array.from({ length: Math.floor(paths.length / size) }, (_, index) => {
    const members = Array.from({ length: size }, (_, at) => index * size + at);
    return { name: sharedStart(members.map((number) => paths[number])), members };
  });
  const keys = new Set(groups.map(({ name }) => nameKey(name)));
  if (keys.size === groups.length && !keys.has('')) return groups;
  return groups.map(({ members }, index) => ({ name: String(index + 1), members }));
}

/** Files with the same key, in the order of their first files and under the names that those give. */
function gathered(
  paths: string[],
  groupOf: (path: string, number: number) => { key: string; name: string } | undefined,
): FileGroup[] {
  const groups = new Map<string, FileGroup>();
  for (const [number, path] of paths.entries()) {
    const found = groupOf(path, number);
    if (!found) continue;
    const group = groups.get(found.key) ?? { name: found.name, members: [] };
    group.members.push(number);
    groups.set(found.key, group);
  }
  return [...groups.values()];
}

/** The mark that ends last in a name; of `_R1` and `_R10`, the longer. */
function lastMark(name: string, marks: string[]): { mark: number; start: number; end: number } | undefined {
  return marks
    .map((text, mark) => ({ mark, start: name.lastIndexOf(text), end: name.lastIndexOf(text) + text.length }))
    .filter(({ start }) => start >= 0)
    .sort((a, b) => b.end - a.end || a.start - b.start)[0];
}

function byMarks(paths: string[], marks: string[]): FileGroup[] {
  const markKeys = marks.map(nameKey);
  const markOf = new Map<number, number>();
  const groups = gathered(paths, (path, number) => {
    const name = nameOf(path);
    const stem = stemOf(path);
    // The extension is searched last, so that the mark `a` is not found in `.fasta`.
    const found = lastMark(nameKey(stem), markKeys) ?? lastMark(nameKey(name), markKeys);
    if (!found) return undefined;
    markOf.set(number, found.mark);
    return {
      key: splitPath(path).folder + nameKey(`${name.slice(0, found.start)}\0${name.slice(found.end)}`),
      name: withoutLooseEnds(stem.slice(0, found.start) + stem.slice(found.end)) || 'group',
    };
  });
  return groups.flatMap(({ name, members }) => {
    const marked = marks.flatMap((_, mark) => members.find((number) => markOf.get(number) === mark) ?? []);
    return marked.length === marks.length ? { name, members: marked } : [];
  });
}

function byPrefix(paths: string[], separator: string): FileGroup[] {
  const groups = gathered(paths, (path) => {
    const stem = stemOf(path);
    const end = nameKey(stem).indexOf(nameKey(separator), 1);
    const name = end < 0 ? stem : stem.slice(0, end);
    return { key: nameKey(name), name };
  });
  return groups.filter(({ members }) => members.length > 1);
}

function withDistinctNames(groups: FileGroup[]): FileGroup[] {
  const lastNumbers = new Map(groups.map(({ name }) => [nameKey(name), 0]));
  return groups.map(({ name, members }) => {
    const key = nameKey(name);
    let number = (lastNumbers.get(key) ?? 0) + 1;
    while (number > 1 && lastNumbers.has(`${key} (${number})`)) number++;
    lastNumbers.set(key, number);
    return { name: number === 1 ? name : `${name} (${number})`, members };
  });
}

/** Groups keep the order of the files; within a group by marks, files are in the order of the marks. */
export function groupFiles(paths: string[], group: Group): FileGroup[] {
  switch (group.by) {
    case 'order':
      return byOrder(paths, group.size);
    case 'marks':
      return withDistinctNames(byMarks(paths, group.marks));
    case 'prefix':
      return byPrefix(paths, group.separator);
  }
}
