import { numbersFrom } from './areas.ts';
import type { Follower, Site } from './follower.ts';
import type { Formula, Reference } from './formula.ts';
import type { Sheet } from './outline.ts';

/** What these read is not to be seen from their references. */
const READS_ANYTHING = new Set(['INDIRECT']);
const READS_AROUND = new Set(['OFFSET', 'ROW', 'COLUMN', 'CELL', 'ANCHORARRAY', 'FORMULATEXT']);

/** Decides which saved values can stay. It knows only which sheets read which, and works out no formula. */
export class Staleness {
  /** The changed sheets, and those that rest on them. */
  readonly affected: Set<Sheet>;
  readonly #follower: Follower;
  readonly #noted = new WeakSet<Formula>();
  readonly #reads = new Map<Sheet, Set<Sheet>>();

  constructor(follower: Follower) {
    this.#follower = follower;
    this.affected = new Set(follower.moves.keys());
  }

  /** Every formula of the unchanged sheets is noted, and then `settle` is called. */
  note(sheet: Sheet, formula: Formula): void {
    if (this.#noted.has(formula)) return;
    this.#noted.add(formula);
    const reads = this.#reads.get(sheet) ?? new Set();
    for (const other of this.#sheetsRead(formula, sheet)) reads.add(other);
    this.#reads.set(sheet, reads);
  }

  settle(): void {
    for (const sheet of this.affected) {
      for (const [reader, reads] of this.#reads) if (reads.has(sheet)) this.affected.add(reader);
    }
  }

  readsAffected(formula: Formula, sheet?: Sheet): boolean {
    return this.#sheetsRead(formula, sheet).some((each) => this.affected.has(each));
  }

  /** The columns that a formula reads in its own row; undefined if it reads anything else that may have changed. */
  ownColumns(formula: Formula, site: Site): number[] | undefined {
    if (formula.functions.some((name) => READS_ANYTHING.has(name) || READS_AROUND.has(name))) return undefined;
    const named = formula.functions.flatMap((name) => this.#follower.outline.definition(name, site.sheet?.name) ?? []);
    if (named.some((definition) => this.readsAffected(definition, site.sheet))) return undefined;
    const columns: number[] = [];
    for (const reference of formula.references) {
      if (!this.#sheetsOf(reference, site.sheet, new Set()).some((sheet) => this.affected.has(sheet))) continue;
      const cells = this.#follower.cellsOf(reference, site);
      if (!cells || cells.sheet !== site.sheet || (reference.kind === 'cells' && reference.isCorner)) return undefined;
      const { top, bottom, left, right } = cells.area;
      const axis = this.#follower.moves.get(cells.sheet)?.columnsIn(cells.area);
      if (top !== site.row || bottom !== site.row || axis?.keepsTogether(left, right) === false) return undefined;
      // A range that ends in the formula's row only by chance, or one that grows with a table.
      if (reference.kind === 'cells' ? reference.fixed.top !== reference.fixed.bottom : left !== right)
        return undefined;
      columns.push(...numbersFrom(left, right));
    }
    return columns;
  }

  #sheetsRead(formula: Formula, own: Sheet | undefined, seen = new Set<Formula>()): Sheet[] {
    const { outline } = this.#follower;
    if (formula.functions.some((name) => READS_ANYTHING.has(name))) return outline.sheets;
    if (seen.has(formula)) return [];
    seen.add(formula);
    // A name may stand for a function.
    const called = formula.functions.flatMap((name) => outline.definition(name, own?.name) ?? []);
    return [
      ...formula.references.flatMap((reference) => this.#sheetsOf(reference, own, seen)),
      ...called.flatMap((definition) => this.#sheetsRead(definition, own, seen)),
    ];
  }

  #sheetsOf(reference: Reference, own: Sheet | undefined, seen: Set<Formula>): Sheet[] {
    const { outline } = this.#follower;
    if (reference.kind === 'cells') return this.#follower.sheetsOf(reference, own);
    const table = outline.tableNamed(reference.kind === 'table' ? reference.table : reference.name);
    if (table) return [table.sheet];
    if (reference.kind === 'table') return own ? [own] : [];
    const definition = outline.definition(reference.name, reference.sheet ?? own?.name);
    return definition ? this.#sheetsRead(definition, own, seen) : [];
  }
}
