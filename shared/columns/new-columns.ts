import { loose } from '../loose.ts';
import { ProblemError } from '../problems.ts';
import { type Headed, type Shape, unchanged } from './header.ts';

/** A table with columns added before the one at `place`. No later step could tell two of one name apart. */
export function withNewColumns(table: Headed, names: string[], place: number = table.layout.width): Shape {
  const taken = new Set(table.layout.columns.map(loose));
  for (const name of names) {
    if (taken.has(loose(name))) {
      throw new ProblemError(
        'choose-column',
        `${table.name} would have two columns called “${name}”. Give the new one another name.`,
      );
    }
    taken.add(loose(name));
  }
  const columns = unchanged(table);
  return { columns: [...columns.slice(0, place), ...names.map((name) => ({ name })), ...columns.slice(place)] };
}
