import { meaningOf } from '../../../shared/matching/match-columns.ts';
import { usualKind } from '../../../shared/matching/value-kinds.ts';
import type { Column } from '../../../shared/recipe/fields.ts';
import { type TidyHow, USUAL_DATE_FORMAT } from '../../../shared/steps/tidy.ts';
import { type ColumnChoice, findChoice } from '../columns/column-choices.ts';
import type { StepInputOf } from '../step-input.ts';

type Tidy = StepInputOf<'tidy'>;

const USUAL_DIGITS = 5;
const isKind = (kind: string) => (choice: ColumnChoice) => usualKind(choice.values) === kind;
const lengthsOf = ({ values }: ColumnChoice): number[] =>
  values.filter((value) => /^\d+$/.test(value)).map(({ length }) => length);

/** An ID is a number too, but has no decimals or currency. */
export const holdsAmounts = (choice: ColumnChoice): boolean =>
  isKind('number')(choice) && choice.values.some((value) => /[.,\p{Sc}]/u.test(value));

const SUITS: Partial<Record<TidyHow, (choice: ColumnChoice) => boolean>> = {
  name: ({ label }) => /name$/i.test(meaningOf(label) ?? ''),
  email: isKind('email'),
  phone: (choice) => isKind('phone')(choice) || meaningOf(choice.label) === 'phone',
  date: isKind('date'),
  number: holdsAmounts,
  pad: (choice) => /zip|post|plz|code/i.test(choice.label) && lengthsOf(choice).length > 0,
};

export const likelyHow = (choice: ColumnChoice): TidyHow =>
  (Object.keys(SUITS) as TidyHow[]).find((how) => SUITS[how]?.(choice)) ?? 'spaces';

function likelyColumns(how: TidyHow, now: Column[] | undefined, choices: ColumnChoice[]): Column[] | undefined {
  if (how === 'spaces' || how === 'garbled') return undefined;
  const suited = choices.filter((choice) => SUITS[how]?.(choice)).map(({ column }) => column);
  const kept = now?.filter((column) => suited.includes(column)) ?? [];
  if (kept.length > 0) return kept;
  return suited.length > 0 ? suited : (now ?? []);
}

/** The fields for another way of tidying, with the columns that suit it and none of the last way's settings. */
export function withHow(step: Tidy, how: TidyHow, choices: ColumnChoice[]): Partial<Tidy> {
  const cleared = Object.fromEntries(Object.keys(step).map((field) => [field, undefined]));
  const columns = likelyColumns(how, step.columns, choices);
  const first = columns?.length ? findChoice(choices, columns[0]) : undefined;
  return {
    ...cleared,
    op: 'tidy',
    how,
    columns,
    ...(how === 'date' && { format: USUAL_DATE_FORMAT }),
    ...(how === 'pad' && { digits: Math.max(0, ...(first ? lengthsOf(first) : [])) || USUAL_DIGITS }),
  };
}
