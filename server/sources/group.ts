import type { Group } from '../../shared/recipe/select.ts';
import { nameKey, splitName, splitPath } from '../names/checks.ts';
import { runsOf } from '../names/runs.ts';
import { Buckets, Column } from '../work/shelf/columns.ts';
import { find, numbered } from '../work/shelf/iterables.ts';
import { mapped, picked, type Sequence, sequence, upTo } from '../work/shelf/sequence.ts';
import type { Shelf } from '../work/shelf/shelf.ts';

export interface FileGroup {
  /** What its files' names share. No two groups have the same. */
  name: string;
  /** The numbers of its files. */
  members: number[];
}

type Paths = Sequence<string>;

const nameOf = (path: string): string => splitPath(path).name.normalize('NFC');
const stemOf = (path: string): string => splitName(nameOf(path)).stem;
const withoutLooseEnds = (text: string): string => text.replace(/^[-_. ]+|[-_. (]+$/g, '');

function sharedStart(paths: Paths): string {
  let shared = runsOf(stemOf(paths.at(0)));
  for (const path of paths) {
    const runs = runsOf(stemOf(path));
    const differs = shared.findIndex((run, at) => runs[at] !== run);
    if (differs >= 0) shared = shared.slice(0, differs);
  }
  return withoutLooseEnds(shared.join(''));
}

function* byOrder(paths: Paths, size: number, shelf: Shelf): Generator<FileGroup> {
  const groups = sequence(Math.floor(paths.length / size), (index) => upTo(size).map((at) => index * size + at));
  const names = shelf.list<string>().pushAll(mapped(groups, (members) => sharedStart(picked(paths, members))));
  const keys = shelf.numbering();
  const namesTellApart = find(names, (name) => name === '' || !keys.add(nameKey(name))) === undefined;
  yield* mapped(groups, (members, index) => ({ name: namesTellApart ? names.at(index) : String(index + 1), members }));
}

/** Files with the same key, in the order of their first files and under the names that those give. */
function* gathered(
  paths: Paths,
  shelf: Shelf,
  groupOf: (path: string, number: number) => { key: string; name: string } | undefined,
): Generator<FileGroup> {
  const keys = shelf.numbering();
  const names = shelf.list<string>();
  const members = new Buckets();
  for (const [number, path] of numbered(paths)) {
    const group = groupOf(path, number);
    if (!group) continue;
    const index = keys.numberOf(group.key);
    if (index === names.length) names.push(group.name);
    members.add(index, number);
  }
  yield* mapped(names, (name, index) => ({ name, members: members.numbersIn(index) }));
}

/** The mark that ends last in a name; of `_R1` and `_R10`, the longer. */
function lastMark(name: string, marks: string[]): { mark: number; start: number; end: number } | undefined {
  return marks
    .map((text, mark) => ({ mark, start: name.lastIndexOf(text), end: name.lastIndexOf(text) + text.length }))
    .filter(({ start }) => start >= 0)
    .sort((a, b) => b.end - a.end || a.start - b.start)[0];
}

function* byMarks(paths: Paths, marks: string[], shelf: Shelf): Generator<FileGroup> {
  const markKeys = marks.map(nameKey);
  const markOf = new Column();
  const groups = gathered(paths, shelf, (path, number) => {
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
  for (const { name, members } of groups) {
    const marked = marks.flatMap((_, mark) => members.find((number) => markOf.at(number) === mark) ?? []);
    if (marked.length === marks.length) yield { name, members: marked };
  }
}

function* byPrefix(paths: Paths, separator: string, shelf: Shelf): Generator<FileGroup> {
  const groups = gathered(paths, shelf, (path) => {
    const stem = stemOf(path);
    const end = nameKey(stem).indexOf(nameKey(separator), 1);
    const name = end < 0 ? stem : stem.slice(0, end);
    return { key: nameKey(name), name };
  });
  for (const group of groups) if (group.members.length > 1) yield group;
}

function* withDistinctNames(found: Iterable<FileGroup>, shelf: Shelf): Generator<FileGroup> {
  const groups = shelf.list<FileGroup>().pushAll(found);
  const taken = shelf.numbering();
  for (const { name } of groups) taken.add(nameKey(name));
  const lastNumbers = new Column();
  for (const { name, members } of groups) {
    const key = nameKey(name);
    let number = lastNumbers.at(taken.numberOf(key)) + 1;
    while (number > 1 && taken.has(`${key} (${number})`)) number++;
    lastNumbers.set(taken.numberOf(key), number);
    yield { name: number === 1 ? name : `${name} (${number})`, members };
  }
}

/** Groups keep the order of the files; within a group by marks, files are in the order of the marks. */
export function groupFiles(paths: Paths, group: Group, shelf: Shelf): Iterable<FileGroup> {
  switch (group.by) {
    case 'order':
      return byOrder(paths, group.size, shelf);
    case 'marks':
      return withDistinctNames(byMarks(paths, group.marks, shelf), shelf);
    case 'prefix':
      return byPrefix(paths, group.separator, shelf);
  }
}
