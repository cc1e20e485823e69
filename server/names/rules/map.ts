import { loose } from '../../../shared/loose.ts';
import { ProblemError } from '../../../shared/problems.ts';
import type { ListRows } from '../../sources/source-file.ts';
import { type NewName, setWholeName, wholeName } from '../new-name.ts';

const looseName = (text: string): string => loose(text).replace(/[^\S ]/g, ' ');

function newNamesBy(rows: string[][], keyOf: (name: string) => string): (name: string) => Set<string> | undefined {
  const newNames = new Map<string, Set<string>>();
  for (const [from = '', to = ''] of rows) {
    if (to.trim() === '') continue;
    const key = keyOf(from);
    newNames.set(key, (newNames.get(key) ?? new Set<string>()).add(to.trim()));
  }
  return (name) => newNames.get(keyOf(name));
}

export function nameFromList(names: Iterable<NewName>, list: ListRows): void {
  if (list.rows.length > 0 && list.rows.every((row) => row.length < 2)) {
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
