import { loose } from '../../../shared/loose.ts';
import { ProblemError } from '../../../shared/problems.ts';
import type { ListRows } from '../../sources/source-file.ts';
import { type NewName, setWholeName, wholeName } from '../new-name.ts';

const looseName = (text: string): string => loose(text).replace(/[^\S ]/g, ' ');

/** Gives a name's new name, and a second one if the list has any. */
function newNamesBy(rows: ListRows['rows'], keyOf: (name: string) => string): (name: string) => string[] | undefined {
  const newNames = new Map<string, string[]>();
  for (const [from, written = ''] of rows) {
    const to = written.trim();
    if (to === '') continue;
    const known = newNames.get(keyOf(from));
    if (!known) newNames.set(keyOf(from), [to]);
    else if (known.length === 1 && known[0] !== to) known.push(to);
  }
  return (name) => newNames.get(keyOf(name));
}

export function nameFromList(names: NewName[], list: ListRows): void {
  if (list.rows.length > 0 && !list.rows.some((row) => row.length >= 2)) {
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
