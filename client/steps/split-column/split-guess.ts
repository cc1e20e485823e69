import { meaningOf } from '../../../shared/matching/match-columns.ts';
import type { ColumnChoice } from '../columns/column-choices.ts';
import { freeName } from '../fields/free-name.ts';
import type { StepInputOf } from '../step-input.ts';

type Split = Omit<StepInputOf<'splitColumn'>, 'op'>;

const MOST_PARTS = 6;

export const SEPARATORS = [
  { value: ',', label: 'a comma' },
  { value: ';', label: 'a semicolon' },
  { value: '|', label: 'a bar |' },
  { value: '@', label: 'an @' },
  { value: '/', label: 'a slash' },
  { value: '-', label: 'a dash' },
  { value: ' ', label: 'a space' },
];

export const holdsWholeNames = ({ label, values }: ColumnChoice): boolean =>
  (meaningOf(label) === 'fullName' || /\b(name|contact)$/i.test(label)) &&
  values.filter((value) => /\S[\s,]+\S/.test(value)).length > values.length / 2;

export const byName = ({ column }: ColumnChoice, choices: ColumnChoice[]): Split => ({
  column,
  as: 'name',
  separator: undefined,
  names: ['First name', 'Last name'].map((name) => freeName(name, choices)),
});

export function bySeparator({ column, label, values }: ColumnChoice, choices: ColumnChoice[]): Split {
  const isUsual = (text: string): boolean => values.filter((value) => value.includes(text)).length > values.length / 2;
  const separator = SEPARATORS.find(({ value }) => isUsual(value))?.value ?? ',';
  const length = Math.min(MOST_PARTS, Math.max(2, ...values.map((value) => value.split(separator).length)));
  return {
    column,
    as: undefined,
    separator,
    names: Array.from({ length }, (_, at) => freeName(`${label} ${at + 1}`, choices)),
  };
}

/** The likely way to split this column. */
export const likelySplit = (choice: ColumnChoice, choices: ColumnChoice[]): Split =>
  (holdsWholeNames(choice) ? byName : bySeparator)(choice, choices);
