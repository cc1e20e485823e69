import { isFullName } from '../values/first-names.ts';
import { agrees, BLANK, DIFFERENT, disagrees, FAINT, type Level, PART, SAME, TYPO, VARIANT } from '../values/levels.ts';
import type { Role } from '../values/roles.ts';
import { levelOf } from './comparer.ts';
import type { Pair } from './pair.ts';

// A wrong merge loses a person, so these rules stand above whatever the model learns.

/** A phone or an e-mail address that more other people than this share is a switchboard's. */
const MOST_SHARERS = 2;
/** A value that no more than this share of the people have is telling. */
const RARE = 0.01;

const FAMILY = 'they may be two of one family';
const NO_NAME = 'there is no name to go by';
const GENERATIONS = 'they may be parent and child';

const suffixesOf = ({ comparer, a, b }: Pair): string[] => [a, b].map((row) => comparer.textOf('suffix', row));

/** Whether two rows are more probably two people, however much else agrees. */
export function isUnlikely(pair: Pair): boolean {
  const { comparer, a, b } = pair;
  if (agrees(pair.level('birthDate'))) return false;
  if (pair.level('firstName') === DIFFERENT) return true;
  if (pair.level('email') === SAME) return false;
  const isOtherFirm = comparer.at.surname < 0 && pair.level('firm') === DIFFERENT && pair.level('phone') !== SAME;
  const isOtherGeneration =
    comparer.valueOf('suffix', a) !== comparer.valueOf('suffix', b) && !suffixesOf(pair).includes('couple');
  return isOtherFirm || isOtherGeneration;
}

export const hasTwoFullNames = (pair: Pair): boolean =>
  disagrees(pair.level('firstName')) &&
  [pair.a, pair.b].every((row) => isFullName(pair.comparer.textOf('firstName', row)));

/**
 * A sign that two rows are two people. No two rows of a sure group show one. Where other rows of their groups agree in
 * the first name, only two full names can disagree: a slip for Adelaide is nothing like Addie, but Chris does not make
 * one person of Christopher and Christine.
 */
export function conflictOf(pair: Pair, isNameSettled = false): string | undefined {
  const { comparer, a, b } = pair;
  if (isNameSettled ? hasTwoFullNames(pair) : disagrees(pair.level('firstName'))) return FAMILY;
  if (disagrees(pair.level('middleName')) || pair.level('sex') === DIFFERENT) return FAMILY;
  if (pair.level('birthDate') === DIFFERENT) return GENERATIONS;
  if (comparer.valueOf('suffix', a) === comparer.valueOf('suffix', b)) return undefined;
  if (suffixesOf(pair).includes('couple')) return 'one row names two people';
  return pair.level('suffix') === BLANK && pair.level('birthDate') === SAME ? undefined : GENERATIONS;
}

/** Whether the two share a value that few others do. */
export function isOwn(pair: Pair, role: Role): boolean {
  const level = pair.level(role);
  return (level === SAME || level === VARIANT) && pair.otherHolders(pair.comparer.at[role]) <= MOST_SHARERS;
}

function doubtOfFirms(pair: Pair): string | undefined {
  const firm = pair.level('firm');
  if (firm === BLANK) {
    const isReached = isOwn(pair, 'email') || (isOwn(pair, 'phone') && !disagrees(pair.level('email')));
    return isReached ? undefined : NO_NAME;
  }
  if (firm >= (pair.level('phone') === SAME ? FAINT : PART)) return 'they may only share a building or an office';
  if (disagrees(pair.level('street'))) return 'they may be two branches';
  const sharesPlace = agrees(pair.level('street')) || pair.level('postcode') === SAME;
  return sharesPlace || isOwn(pair, 'phone') || isOwn(pair, 'email') ? undefined : 'only the name is alike';
}

/** Such as a membership number, or a small town in a long list. */
function sharesRareValue(pair: Pair): boolean {
  const { fields, holders } = pair.comparer;
  return fields.some(
    ({ role }, at) =>
      (role === 'other' || role === 'town' || role === 'postcode') &&
      levelOf(pair.packed[at]) === SAME &&
      pair.otherHolders(at) + 1 <= holders[at][0] * RARE,
  );
}

function doubtOfPeople(pair: Pair): string | undefined {
  const [firstName, surname, street, email]: Level[] = (['firstName', 'surname', 'street', 'email'] as const).map(
    (role) => pair.level(role),
  );
  const sharesBirth = agrees(pair.level('birthDate'));
  const isPersonal = isOwn(pair, 'email') || sharesBirth;
  if (firstName === BLANK ? !sharesBirth : firstName === PART && !isPersonal) return FAMILY;
  if (disagrees(surname) && !isPersonal) return 'they may only share a first name';
  if (pair.level('birthDate') === FAINT) return GENERATIONS;
  if (isPersonal || isOwn(pair, 'phone')) return undefined;
  if (street === FAINT) return 'they may be neighbours';
  if (agrees(street) && email !== DIFFERENT) return undefined;
  const isElsewhere = street === DIFFERENT || email >= PART || pair.level('phone') === DIFFERENT;
  const isBacked =
    email === TYPO ||
    (street === BLANK && (isOwn(pair, 'postcode') || pair.level('postcode') === TYPO)) ||
    sharesRareValue(pair);
  return isBacked && !isElsewhere ? undefined : 'they may be namesakes';
}

/** Why two rows that are probably one should be looked at all the same. */
export function doubtOf(pair: Pair, isWithList = false): string | undefined {
  const { comparer, a, b } = pair;
  const isNamed = (row: number): boolean => comparer.valueOf('firstName', row) + comparer.valueOf('surname', row) > 0;
  if (isNamed(a) === isNamed(b)) return conflictOf(pair) ?? (isNamed(a) ? doubtOfPeople(pair) : doubtOfFirms(pair));
  // A list of addresses has no names. But among repeats, the row with the name might be the one to go.
  return conflictOf(pair) ?? (isWithList && isOwn(pair, 'email') ? undefined : NO_NAME);
}
