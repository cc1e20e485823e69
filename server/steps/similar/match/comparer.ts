import { FirmNames } from '../values/firms.ts';
import { BLANK, DIFFERENT, type Level } from '../values/levels.ts';
import { ROLES, type Role } from '../values/roles.ts';
import type { Field } from './records.ts';

/** How two values agree is kept in one number, with the commoner of the two. */
export const pack = (level: Level, value: number): number => (value << 3) | level;
export const levelOf = (packed: number): Level => packed & 7;
export const valueIn = (packed: number): number => packed >> 3;

const RECENT_BITS = 15;

/** Compares the values of a field, and knows how many people have each. */
export class Comparer {
  readonly fields: Field[];
  readonly rows: number;
  /** Each role's place among the fields, or -1. */
  readonly at: Record<Role, number>;
  readonly firms?: FirmNames;
  /** For each field and value, how many people have it. At 0, how many have any. */
  readonly holders: Int32Array[];
  /** A number for each row's person, as far as is known yet. */
  people: Int32Array;
  private readonly compareTexts: ((a: string, b: string) => Level)[];
  /** A cache of comparisons: two values, and their level packed with their field. */
  private readonly recent = new Int32Array(3 << RECENT_BITS);

  constructor(fields: Field[], rows: number) {
    this.fields = fields;
    this.rows = rows;
    const places = Object.keys(ROLES).map((role) => [role, fields.findIndex((field) => field.role === role)]);
    this.at = Object.fromEntries(places);
    const firms = this.at.firm < 0 ? undefined : new FirmNames(fields[this.at.firm].dictionary.texts);
    this.firms = firms;
    this.compareTexts = fields.map(({ role }) =>
      firms && role === 'firm' ? (a, b) => firms.compare(a, b) : ROLES[role].compare,
    );
    this.holders = fields.map((field) => new Int32Array(field.dictionary.texts.length));
    this.people = new Int32Array(rows);
  }

  /** Counts each value once for each person, so that being entered often does not make a name look common. */
  countHolders(people: Int32Array): void {
    this.people = people;
    const next = new Int32Array(this.rows).fill(-1);
    const first = new Int32Array(this.rows).fill(-1);
    for (let row = 0; row < this.rows; row++) {
      next[row] = first[people[row]];
      first[people[row]] = row;
    }
    for (const [at, { slots }] of this.fields.entries()) {
      const holders = this.holders[at].fill(0);
      const lastHolder = new Int32Array(holders.length).fill(-1);
      const count = (value: number, person: number): void => {
        if (lastHolder[value] !== person) holders[value]++;
        lastHolder[value] = person;
      };
      for (let person = 0; person < this.rows; person++) {
        for (let row = first[person]; row >= 0; row = next[row]) {
          for (const values of slots) {
            if (values[row] === 0) continue;
            count(values[row], person);
            count(0, person);
          }
        }
      }
    }
  }

  valueOf(role: Role, row: number): number {
    return this.at[role] < 0 ? 0 : this.fields[this.at[role]].slots[0][row];
  }

  textOf(role: Role, row: number): string {
    return this.at[role] < 0 ? '' : this.fields[this.at[role]].dictionary.texts[this.valueOf(role, row)];
  }

  compare(at: number, a: number, b: number): number {
    if (a === 0 || b === 0) return BLANK;
    const { recent } = this;
    const slot = (Math.imul(Math.imul(a, 0x9e3779b1) ^ (b + (at << 24)), 0x85ebca6b) >>> (32 - RECENT_BITS)) * 3;
    if (recent[slot] !== a || recent[slot + 1] !== b || valueIn(recent[slot + 2]) !== at) {
      const { texts } = this.fields[at].dictionary;
      recent[slot] = a;
      recent[slot + 1] = b;
      recent[slot + 2] = pack(this.compareTexts[at](texts[a], texts[b]), at);
    }
    const level = levelOf(recent[slot + 2]);
    if (level === DIFFERENT) return level;
    return pack(level, this.holders[at][a] >= this.holders[at][b] ? a : b);
  }
}
