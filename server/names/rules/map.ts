import { loose } from '../../../shared/loose.ts';
import { ProblemError } from '../../../shared/problems.ts';
import type { ListRows } from '../../sources/source-file.ts';
import { Column } from '../../work/shelf/columns.ts';
import { numbered, some } from '../../work/shelf/iterables.ts';
import { TextIndex } from '../../work/shelf/text-index.ts';
import { type NewName, setWholeName, wholeName } from '../new-name.ts';

const looseName = (text: string): string => loose(text).replace(/[^\S ]/g, ' ');

/** Gives a name's new name, and a second one if the list has any. */
function newNamesBy(rows: ListRows['rows'], keyOf: (name: string) => string): (name: string) => string[] | undefined {
  const keyAt = (row: number): string => keyOf(rows.at(row)[0]);
  const newNameAt = (row: number): string => (rows.at(row)[1] ?? '').trim();
  const firstRows = new TextIndex(keyAt);
  /** For a first row, a later one that disagrees, or 0. */
  const rivals = new Column();
  for (const [row, [from, to = '']] of numbered(rows)) {
    if (to.trim() === '') continue;
    const first = firstRows.findOrAdd(keyOf(from), () => row);
    if (first !== row && rivals.at(first) === 0 && newNameAt(first) !== to.trim()) rivals.set(first, row);
  }
  return (name) => {
    const first = firstRows.find(keyOf(name));
    if (first === undefined) return undefined;
    return (rivals.at(first) === 0 ? [first] : [first, rivals.at(first)]).map(newNameAt);
  };
}

export function nameFromList(names: Iterable<NewName>, list: ListRows): void {
  if (list.rows.length > 0 && !some(list.rows, (row) => row.length >= 2)) {
    throw new ProblemError('choose-column', `${list.name} needs two columns: the old name, then the new name.`);
  }
  const exactly = newNamesBy(list.rows, (name) => name);
  const loosely = newNamesBy(list.rows, looseName);
  for (const name of names) {
    const [to, other] = exactly(wholeName(name)) ?? loosely(wholeName(name)) ?? [];
    if (other !== undefined) {
      const message = `${list.name} gives ${name.file.path} two new names, “${to}” and “${other}”. Remove one of them.`;
      name.problem = { code: 'name-clash', message };
    } else if (to !== undefined) setWholeName(name, to);
  }
}
