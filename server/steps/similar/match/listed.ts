import type { Link, Linked } from './links.ts';
import type { Rulings } from './rulings.ts';

/** The entry of a list that a row is like. */
export interface Listed {
  entry: number;
  level: 'sure' | 'likely' | 'decided';
}

/** Each row that is like an entry of the list, in order. A row is never listed through its likeness to another row. */
export function findListed(
  { links, originals, isSure }: Linked,
  listStart: number,
  rulings: Rulings,
): Map<number, Listed> {
  const byRow = new Map<number, Link[]>();
  for (const link of links) byRow.get(link.a)?.push(link) ?? byRow.set(link.a, [link]);
  const listed = new Map<number, Listed>();
  for (let row = 0; row < listStart; row++) {
    const ruled = [...(rulings.byRow.get(row) ?? [])].flatMap(([{ people }, person]) => people[person]);
    const entry = ruled.find((other) => other >= listStart && rulings.on(row, other) === 'same');
    const open = byRow.get(originals[row])?.filter(({ b }) => rulings.on(row, b) !== 'different') ?? [];
    const sure = open.find((link) => !rulings.wary.has(row) && isSure(link));
    if (entry !== undefined) listed.set(row, { entry, level: 'decided' });
    else if (open.length > 0) listed.set(row, { entry: (sure ?? open[0]).b, level: sure ? 'sure' : 'likely' });
  }
  return listed;
}
