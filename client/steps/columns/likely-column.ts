import { loose } from '../../../shared/loose.ts';
import { usualKind } from '../../../shared/matching/value-kinds.ts';
import type { ColumnChoice } from './column-choices.ts';

const ADDRESS = /^[^@\s]*@[^@\s]+$/;
const HASH = /^([\da-f]{32}|[\da-f]{64})$/i;
const ID_HEADER = /(^|[^a-z])(id|no|nr|number|code|key|sku|ref)([^a-z]|$)/i;
const MOST_GROUPS = 30;

function mostly({ values }: ColumnChoice, pattern: RegExp): boolean {
  return values.filter((value) => pattern.test(value)).length > values.length / 2;
}

const distinct = (choice: ColumnChoice): Set<string> => new Set(choice.values.map(loose));

export function addressColumn(choices: ColumnChoice[]): ColumnChoice | undefined {
  return choices.find((choice) => mostly(choice, ADDRESS)) ?? choices.find((choice) => /e-?mail/i.test(choice.label));
}

/** A column that tells one row from another. */
export function keyColumn(choices: ColumnChoice[]): ColumnChoice | undefined {
  const unique = choices.filter((choice) => choice.values.length > 0 && distinct(choice).size === choice.values.length);
  return unique.find((choice) => ID_HEADER.test(choice.label)) ?? addressColumn(choices) ?? unique[0];
}

/** A column whose few values repeat, such as a region. */
export function groupingColumn(choices: ColumnChoice[]): ColumnChoice | undefined {
  return choices.find((choice) => {
    const { size } = distinct(choice);
    return size > 1 && size <= MOST_GROUPS && size < choice.values.length;
  });
}

function likeness(choice: ColumnChoice, listChoice: ColumnChoice): number {
  const entries = distinct(listChoice);
  const sharesValues = choice.values.some((value) => entries.has(loose(value)));
  const sameName = typeof choice.column === 'string' && loose(choice.label) === loose(listChoice.label);
  const addresses = mostly(choice, ADDRESS) && (mostly(listChoice, ADDRESS) || mostly(listChoice, HASH));
  // Shared names and values count for little in a column such as Country, whose values repeat.
  const variety = distinct(choice).size / Math.max(1, choice.values.length);
  return (addresses ? 4 : 0) + variety ** 2 * ((sharesValues ? 2 : 0) + (sameName ? 1 : 0));
}

/** The file's column and the list's column that most likely hold the same thing. */
export function matchingColumns(
  choices: ColumnChoice[],
  listChoices: ColumnChoice[],
): { inFile?: ColumnChoice; inList?: ColumnChoice } {
  let best = { points: 0, inFile: addressColumn(choices) ?? keyColumn(choices) ?? choices[0], inList: listChoices[0] };
  for (const inFile of choices) {
    for (const inList of listChoices) {
      const points = likeness(inFile, inList);
      if (points > best.points) best = { points, inFile, inList };
    }
  }
  return best;
}

export function kindOfValues(choice: ColumnChoice): 'text' | 'number' | 'date' {
  const kind = usualKind(choice.values);
  return kind === 'date' || kind === 'number' ? kind : 'text';
}
