import type { Decision } from '../../../../shared/steps/similar.ts';

/** A decision, for the rows that it fits. */
export interface Ruling {
  /** The rows of each person. */
  people: number[][];
  cells: Decision['cells'];
}

/** What was decided in the review, for the rows in hand. */
export class Rulings {
  /** Only those that fit two rows or more. */
  readonly all: Ruling[] = [];
  /** For each row, the rulings that name it, with its person in each. */
  readonly byRow = new Map<number, Map<Ruling, number>>();

  /** Rows that were set apart from one that is gone. It may only have changed, so no match of theirs is sure. */
  readonly wary = new Set<number>();

  constructor(decisions: Decision[], rowsByKey: Map<string, number[]>) {
    for (const { people: keys, cells } of decisions) {
      const named = keys.flatMap((person) => [...new Set(person)]);
      // Rows with one key that were said to be different cannot be told apart, so none of them is joined to any.
      const isSplit = (key: string): boolean => named.indexOf(key) !== named.lastIndexOf(key);
      const rowsOf = (some: string[]): number[] => [...new Set(some)].flatMap((key) => rowsByKey.get(key) ?? []);
      const people = [
        ...keys.map((person) => rowsOf(person.filter((key) => !isSplit(key)))),
        ...rowsOf(named.filter(isSplit)).map((row) => [row]),
      ].filter((rows) => rows.length > 0);
      if (keys.length > 1 && named.some((key) => !rowsByKey.has(key)))
        for (const row of people.flat()) this.wary.add(row);
      if (people.flat().length < 2) continue;
      const ruling = { people, cells };
      this.all.push(ruling);
      for (const [person, rows] of people.entries()) {
        for (const row of rows) this.byRow.set(row, (this.byRow.get(row) ?? new Map()).set(ruling, person));
      }
    }
  }

  /** What was said of two rows. If both were, `different` holds. */
  on(a: number, b: number): 'same' | 'different' | undefined {
    let said: 'same' | undefined;
    for (const [ruling, person] of this.byRow.get(a) ?? []) {
      const other = this.byRow.get(b)?.get(ruling);
      if (other !== undefined && other !== person) return 'different';
      if (other === person) said = 'same';
    }
    return said;
  }
}
