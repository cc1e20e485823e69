import type { Suggestion } from '../../../shared/api/advice.ts';
import { readDate } from '../../../shared/dates/read-date.ts';
import { meaningOf, type SampledColumn } from '../../../shared/matching/match-columns.ts';
import { usualKind } from '../../../shared/matching/value-kinds.ts';
import { stepSchema } from '../../../shared/recipe/recipe.ts';
import type { StepOf } from '../../../shared/steps/index.ts';
import { decimalMarkOf, readAmount } from '../../../shared/values/amounts.ts';
import { nameCase } from '../../../shared/values/person-names.ts';
import { quotedStart } from '../../steps/flagged.ts';
import { emailTidier, type Slips } from '../../steps/tidy/emails.ts';
import { ungarbled } from '../../steps/tidy/garbled.ts';

type Tidy = Omit<StepOf<'tidy'>, 'op'>;

interface Finding {
  text: string;
  settings?: Partial<Tidy>;
}

/** Looks at one column's trimmed cells. */
interface Check {
  how: Tidy['how'];
  action: string;
  find(column: SampledColumn): Finding | undefined | false | '';
}

/** Two cells that have different styles, if there are any. */
function twoStyles(values: string[], styleOf: (value: string) => string | undefined): string | undefined {
  const examples = new Map(values.toReversed().map((value) => [styleOf(value), value]));
  examples.delete(undefined);
  const [a, b] = examples.values();
  return b && `${quotedStart(a)} and ${quotedStart(b)}`;
}

const mostly = (values: string[], passes: (value: string) => unknown): boolean =>
  values.filter(passes).length > values.length * 0.7;

const dateStyle = (value: string): string | undefined =>
  readDate(value) &&
  value
    .replace(/[T ]+\d\d?:.*/, '')
    .replace(/\p{L}+/gu, 'a')
    .replace(/\d{3,}/g, 'y')
    .replace(/\d+/g, 'd');

function amountStyle(value: string): string | undefined {
  const mark = decimalMarkOf(value);
  const amount = mark !== 'either' && readAmount(value, mark ?? '.');
  return amount && (mark || amount.unit) ? `${mark === ','} ${amount.unit}` : undefined;
}

function lostZeros({ name, values }: SampledColumn): Finding | undefined {
  const short = values.find((value) => /^\d{3,4}$/.test(value));
  const isCode =
    meaningOf(name) === 'postcode' && values.filter((value) => /^\d{5}$/.test(value)).length > values.length / 2;
  return isCode && short
    ? { text: `Some of “${name}” may have lost a leading zero, such as “${short}”.`, settings: { digits: 5 } }
    : undefined;
}

function oddAddresses({ name, values }: SampledColumn): Finding | undefined {
  const slips: Slips = new Map();
  const tidy = emailTidier({}, slips);
  const [wrapped] = values.filter((value) => (tidy(value) ?? value.toLowerCase()) !== value.toLowerCase());
  const [slip] = slips.keys();
  if (usualKind(values) !== 'email' || !(slip || wrapped)) return undefined;
  return {
    text: slip
      ? `“${name}” has likely slips, such as ${slip}.`
      : `“${name}” holds more than addresses, such as ${quotedStart(wrapped)}.`,
  };
}

const inWays = (name: string, examples: string | undefined): Finding | undefined =>
  examples ? { text: `“${name}” is written in several ways, such as ${examples}.` } : undefined;

/** The most harmful first. */
const CHECKS: Check[] = [
  {
    how: 'garbled',
    action: 'Mend them',
    find({ values }) {
      const garbled = values.find((value) => (ungarbled(value) ?? value) !== value);
      return (
        garbled && {
          text: `Some accents are garbled, as in ${quotedStart(garbled)}.`,
          settings: { columns: undefined },
        }
      );
    },
  },
  { how: 'email', action: 'Tidy the addresses', find: oddAddresses },
  {
    how: 'date',
    action: 'Make the dates alike',
    find: ({ name, values }) => usualKind(values) === 'date' && inWays(name, twoStyles(values, dateStyle)),
  },
  {
    how: 'number',
    action: 'Make the amounts alike',
    find: ({ name, values }) =>
      mostly(values, (value) => readAmount(value, '.') ?? readAmount(value, ',')) &&
      inWays(name, twoStyles(values, amountStyle)),
  },
  { how: 'pad', action: 'Put the zeros back', find: lostZeros },
  {
    how: 'name',
    action: 'Tidy the names',
    find({ name, values }) {
      const odd =
        /Name$/.test(meaningOf(name) ?? '') && values.find((value) => value.length > 3 && nameCase(value) !== value);
      return odd && { text: `Some names are all in capitals or small letters, such as ${quotedStart(odd)}.` };
    },
  },
  {
    how: 'phone',
    action: 'Make the numbers alike',
    find: ({ name, values }) =>
      usualKind(values) === 'phone' &&
      inWays(
        name,
        twoStyles(values, (value) => /^(\+|00|\(|0|(?=\d))/.exec(value)?.[0]),
      ),
  },
];

const offer = (text: string, action: string, step: Tidy): Suggestion => ({
  text,
  action,
  sampled: false,
  step: stepSchema.parse({ op: 'tidy', ...step }),
});

/** Ways of tidying that the first rows call for. Each names a cell, and so needs no count. */
export function cellSuggestions(sampled: SampledColumn[]): Suggestion[] {
  const columns = sampled.map(({ name, values }) => ({ name, values: values.map((value) => value.trim()) }));
  const suggestions = CHECKS.flatMap(({ how, action, find }) => {
    const found = columns.flatMap((column) => {
      const finding = find(column);
      return finding ? { ...finding, name: column.name } : [];
    });
    return found.length > 0
      ? offer(found[0].text, action, { how, columns: found.map(({ name }) => name), ...found[0].settings })
      : [];
  });
  const spaced = sampled.find(({ values }) => values.some((value) => /^\s|\s$| {2}|[\u00A0\u200B]/.test(value)));
  return spaced
    ? [...suggestions, offer(`Some cells of “${spaced.name}” have stray spaces.`, 'Trim them', { how: 'spaces' })]
    : suggestions;
}
