import { compareEmails, comparePhones } from './contacts.ts';
import { compareDays } from './dates.ts';
import { DIFFERENT, type Level, PART, SAME, TYPO } from './levels.ts';
import { compareFirstNames, compareSurnames } from './names.ts';
import { comparePostcodes, compareStreets } from './places.ts';
import { digitsOf, isTypo, withinSlips } from './text.ts';

/** What is known of one part of a row before any list is seen. Lists of numbers are for SAME to DIFFERENT. */
export interface Traits {
  /** How often two rows of one person agree at each level: Fellegi and Sunter's m. */
  same: number[];
  /** How often two strangers do, at the least: their u. The first is for a value of which the list tells nothing. */
  strangers: number[];
  /** How many strangers to expect with a value that only one person of a long list is seen to have. */
  unseen: number;
  /** How often it is shared by two people of one home or workplace. */
  shared: number;
  /** Values of one set tend to agree or differ together, so that each adds little to the first. */
  set?: 'place' | 'other';
  compare(a: string, b: string): Level;
}

const compareExactly = (a: string, b: string): Level => (a === b ? SAME : DIFFERENT);

function compareTexts(a: string, b: string): Level {
  if (a === b) return SAME;
  if (a[0] <= '9' || b[0] <= '9') return a.length >= 7 && withinSlips(a, b, 1) ? TYPO : DIFFERENT;
  if (isTypo(a, b) && digitsOf(a) === digitsOf(b)) return TYPO;
  return Math.min(a.length, b.length) > 3 && (a.includes(b) || b.includes(a)) ? PART : DIFFERENT;
}

const traits = (
  compare: Traits['compare'],
  same: number[],
  strangers: number[],
  rest: Pick<Traits, 'unseen' | 'shared' | 'set'>,
): Traits => ({ compare, same, strangers, ...rest });

export const ROLES = {
  firstName: traits(compareFirstNames, [0.72, 0.1, 0.07, 0.08, 0.025, 0.005], [0.008, 0.003, 5e-4, 0.01, 0.004, 1], {
    unseen: 0.7,
    shared: 0.004,
  }),
  surname: traits(compareSurnames, [0.84, 0, 0.09, 0.02, 0.01, 0.04], [0.002, 0, 3e-4, 3e-4, 0.001, 1], {
    unseen: 0.5,
    shared: 0.6,
  }),
  middleName: traits(compareFirstNames, [0.4, 0.02, 0.03, 0.5, 0.01, 0.04], [0.03, 0.003, 0.001, 0.06, 0.004, 1], {
    unseen: 1,
    shared: 0.02,
  }),
  sex: traits(compareExactly, [0.99, 0, 0, 0, 0, 0.01], [0.5, 0, 0, 0, 0, 1], { unseen: 1000, shared: 0 }),
  suffix: traits(compareExactly, [0.98, 0, 0, 0, 0, 0.02], [0.5, 0, 0, 0, 0, 1], { unseen: 1000, shared: 0 }),
  birthDate: traits(compareDays, [0.88, 0.03, 0.05, 0.02, 0.01, 0.01], [1e-4, 1e-4, 0.002, 0.015, 0.03, 1], {
    unseen: 0.3,
    shared: 0.03,
  }),
  // Namesakes choose the same mailbox at different providers, so that is little news.
  email: traits(compareEmails, [0.66, 0.01, 0.04, 0.05, 0, 0.24], [1e-6, 1e-6, 1e-5, 0.02, 0, 1], {
    unseen: 0.01,
    shared: 0.1,
  }),
  phone: traits(comparePhones, [0.7, 0.03, 0.03, 0, 0, 0.24], [1e-6, 1e-5, 5e-4, 0, 0, 1], {
    unseen: 0.02,
    shared: 0.5,
  }),
  // Compared by FirmNames, which has to see all the names first.
  firm: traits(compareExactly, [0.55, 0.2, 0.08, 0.08, 0.04, 0.05], [1e-4, 5e-4, 1e-4, 0.002, 0.01, 1], {
    unseen: 0.1,
    shared: 0.7,
  }),
  street: traits(compareStreets, [0.6, 0.12, 0.08, 0.02, 0.02, 0.16], [1e-5, 2e-5, 5e-5, 5e-4, 0.003, 1], {
    unseen: 0.05,
    shared: 0.8,
    set: 'place',
  }),
  postcode: traits(comparePostcodes, [0.8, 0, 0.04, 0, 0.02, 0.14], [0.001, 0, 0.003, 0, 0.005, 1], {
    unseen: 0.3,
    shared: 0.8,
    set: 'place',
  }),
  town: traits(compareTexts, [0.83, 0, 0.04, 0.02, 0, 0.11], [0.05, 0, 0.001, 0.002, 0, 1], {
    unseen: 1,
    shared: 0.8,
    set: 'place',
  }),
  other: traits(compareTexts, [0.55, 0, 0.02, 0.02, 0, 0.41], [0.05, 0, 0.005, 0.005, 0, 1], {
    unseen: 1,
    shared: 0.3,
    set: 'other',
  }),
};

/** A part of a row that is compared. It may come from several columns, or be part of one. */
export type Role = keyof typeof ROLES;
