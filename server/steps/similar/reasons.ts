import { levelOf } from './match/comparer.ts';
import type { Pair } from './match/pair.ts';
import { isFullName } from './values/first-names.ts';
import { BLANK, DIFFERENT, FAINT, PART, SAME, TYPO, VARIANT } from './values/levels.ts';
import type { Role } from './values/roles.ts';

/** `Intl.ListFormat` takes longer than finding the match does. */
const inWords = (nouns: string[]): string =>
  nouns.length > 1 ? `${nouns.slice(0, -1).join(', ')} and ${nouns.at(-1)}` : nouns[0];

const NOUNS: Record<Role, string> = {
  firstName: 'first name',
  surname: 'surname',
  middleName: 'middle name',
  sex: 'title',
  suffix: 'suffix',
  birthDate: 'date of birth',
  email: 'e-mail',
  phone: 'phone',
  firm: 'name',
  street: 'address',
  postcode: 'postcode',
  town: 'town',
  other: '',
};
/** Their agreeing is not worth a word. */
const MINOR: Role[] = ['middleName', 'sex', 'suffix'];

/** Nor is a value, such as a status, that more than this share of the people have. */
const COMMON = 0.05;

const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

function firstNameRemark(pair: Pair): string | undefined {
  const names = [pair.a, pair.b].map((row) => pair.comparer.textOf('firstName', row));
  if (pair.swapped || names[0] === names[1] || names.includes('')) return undefined;
  names.sort((a, b) => Number(isFullName(a)) - Number(isFullName(b)) || a.length - b.length);
  const [short, long] = names.map(capitalised);
  if (pair.level('firstName') === PART) return `${short} may stand for ${long}`;
  if (pair.level('firstName') !== VARIANT) return undefined;
  return isFullName(names[0]) === isFullName(names[1])
    ? `${short} and ${long} are forms of one name`
    : `${short} is short for ${long}`;
}

function remarkOn(pair: Pair, role: Role, level: number): string | undefined {
  if (role === 'firstName') return firstNameRemark(pair);
  if (role === 'street' && level === FAINT) return 'same street but another number';
  if (role === 'email' && level === PART) return 'same e-mail before the @';
  return undefined;
}

/** Such as "same surname, phone and postcode; Bob is short for Robert; different e-mail". */
export function reasonOf(pair: Pair): string {
  const { fields, holders, at: roleAt } = pair.comparer;
  const [same, similar, different, remarks]: string[][] = [[], [], [], []];
  for (const [at, { role, header }] of fields.entries()) {
    const level = levelOf(pair.packed[at]);
    if (level === BLANK || (MINOR.includes(role) && level < FAINT) || (role === 'other' && level > TYPO)) continue;
    if (role === 'other' && pair.otherHolders(at) > holders[at][0] * COMMON) continue;
    const noun = header || (role === 'firm' && roleAt.surname >= 0 ? 'firm' : NOUNS[role]);
    const remark = remarkOn(pair, role, level);
    if (remark) remarks.push(remark);
    else if (level === SAME || (level === VARIANT && role === 'phone')) same.push(noun);
    else (level === DIFFERENT ? different : similar).push(noun);
  }
  if (same[0] === NOUNS.firstName && same[1] === NOUNS.surname) same.splice(0, 2, 'name');
  if (pair.swapped) remarks.push('first name and surname are swapped');
  const listed = (word: string, nouns: string[]): string[] => (nouns.length ? [`${word} ${inWords(nouns)}`] : []);
  return [...listed('same', same), ...remarks, ...listed('similar', similar), ...listed('different', different)].join(
    '; ',
  );
}
