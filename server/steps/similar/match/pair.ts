import { agrees, BLANK, type Level, PART, SAME } from '../values/levels.ts';
import type { Role } from '../values/roles.ts';
import { type Comparer, levelOf, pack, valueIn } from './comparer.ts';

/** Two rows, and how they agree. One object serves for pair after pair. */
export class Pair {
  readonly comparer: Comparer;
  a = 0;
  b = 0;
  /** By field. */
  readonly packed: Int32Array;
  /** Whether first name and surname stand in each other's place. */
  swapped = false;

  constructor(comparer: Comparer) {
    this.comparer = comparer;
    this.packed = new Int32Array(comparer.fields.length);
  }

  compare(a: number, b: number): this {
    const { comparer, packed } = this;
    this.a = a;
    this.b = b;
    for (let at = 0; at < packed.length; at++) {
      const { slots } = comparer.fields[at];
      let best = BLANK;
      for (let i = 0; i < slots.length; i++) {
        for (let j = 0; j < slots.length; j++) {
          const found = comparer.compare(at, slots[i][a], slots[j][b]);
          if (found !== BLANK && (best === BLANK || levelOf(found) < levelOf(best))) best = found;
        }
      }
      packed[at] = best;
    }
    this.swapped = false;
    if (comparer.at.surname >= 0 && !agrees(this.level('surname'))) {
      this.realign(a, b);
      this.realign(b, a);
    }
    return this;
  }

  /** Looks for one row's surname in the other parts of the other's name. */
  private realign(one: number, other: number): void {
    const { comparer, packed } = this;
    const { firstName: first, surname: last } = comparer.at;
    const [firstNames] = comparer.fields[first].slots;
    const [surnames] = comparer.fields[last].slots;
    if (surnames[one] === 0) return;
    if (surnames[one] === comparer.valueOf('middleName', other)) packed[last] = pack(PART, surnames[one]);
    if (firstNames[other] === 0 || (agrees(this.level('firstName')) && !this.swapped)) return;
    const { texts } = comparer.fields[last].dictionary;
    if (firstNames[one] === 0 && surnames[other] !== 0) {
      if (texts[surnames[one]] === texts[firstNames[other]] + texts[surnames[other]]) {
        packed[first] = pack(SAME, firstNames[other]);
        packed[last] = pack(SAME, surnames[other]);
        return;
      }
    }
    const surname = comparer.compare(last, surnames[one], firstNames[other]);
    if (!agrees(levelOf(surname))) return;
    const firstName = comparer.compare(first, firstNames[one], surnames[other]);
    if (this.swapped && levelOf(firstName) >= this.level('firstName')) return;
    packed[last] = surname;
    packed[first] = firstName;
    this.swapped = true;
  }

  level(role: Role): Level {
    const at = this.comparer.at[role];
    return at < 0 ? BLANK : levelOf(this.packed[at]);
  }

  /** How many people besides these two have the value that a field was compared by. */
  otherHolders(at: number): number {
    const { people, holders } = this.comparer;
    const own = levelOf(this.packed[at]) === SAME && people[this.a] !== people[this.b] ? 2 : 1;
    return Math.max(0, holders[at][valueIn(this.packed[at])] - own);
  }
}
