import { z } from 'zod';
import { columnSchema, dateOrderSchema, patternSchema } from '../recipe/fields.ts';
import { listName, listSchema } from '../recipe/list.ts';
import { decimalField, fileDecidesField } from '../values/value-fields.ts';
import { always, defineStep } from './definition.ts';

const BACKWARDS = 'has a range that ends before it starts';
const daySchema = z.iso.date('must be a day such as 2026-12-31').optional();

const amountsSchema = z
  .strictObject({
    min: z.number().optional(),
    max: z.number().optional(),
    decimal: decimalField,
    fileDecides: fileDecidesField,
  })
  .refine(({ min = -Infinity, max = Infinity }) => min <= max, BACKWARDS);

const daysSchema = z
  .strictObject({ from: daySchema, to: daySchema, order: dateOrderSchema.optional(), fileDecides: fileDecidesField })
  .refine(({ from, to }) => !from || !to || from <= to, BACKWARDS);

const testSchema = z
  .union(
    [
      z.strictObject({ contains: listSchema }),
      z.strictObject({ equals: listSchema }),
      z.strictObject({ number: amountsSchema }),
      z.strictObject({ date: daysSchema }),
      z.strictObject({ regex: patternSchema }),
      z.strictObject({ repeats: z.int().min(2).max(1000) }),
      z.strictObject({ is: z.enum(['blank', 'uneven', 'invalid-email']) }),
    ],
    'must be {contains: list}, {equals: list}, {number: {min, max}}, {date: {from, to}}, {regex}, {repeats} or {is: "blank" | "uneven" | "invalid-email"}',
  )
  .describe(
    '`{contains: list}`, `{equals: list}` (the whole cell), `{number: {min, max}}`, `{date: {from: "2026-01-01", to}}` (ends count; `decimal`, `order` and `fileDecides` as for `tidy`), `{regex}`, `{repeats: 3}`, or `{is}` with `blank`, `uneven` or `invalid-email`.',
  );

export type FilterTest = z.infer<typeof testSchema>;

function inRange(
  noun: string,
  least: string | number | undefined,
  most: string | number | undefined,
): [string, string] {
  const range = `${noun}${least === undefined ? '' : ` from ${least}`}${most === undefined ? '' : ` ${least === undefined ? 'up to' : 'to'} ${most}`}`;
  return [`is ${range}`, `is not ${range}`];
}

/** What is so of a row that passes the test, and of one that does not. */
function clauses(test: FilterTest, label: string | undefined): [string, string] {
  if ('contains' in test) return [`contains “${label}”`, `contains nothing on ${listName(test.contains)}`];
  if ('equals' in test)
    return [
      label ? `is “${label}”` : 'is blank',
      'path' in test.equals ? `is not on ${listName(test.equals)}` : 'is none of the values to keep',
    ];
  if ('number' in test) return inRange('an amount', test.number.min, test.number.max);
  if ('date' in test) return inRange('a date', test.date.from, test.date.to);
  if ('regex' in test) return [`fits the pattern ${test.regex}`, `does not fit the pattern ${test.regex}`];
  if ('repeats' in test) {
    const run = `letter or digit ${test.repeats} times running`;
    return [`has a ${run}`, `has no ${run}`];
  }
  if (test.is === 'uneven') return ['has more or fewer cells than the header', 'has as many cells as the header'];
  return test.is === 'blank'
    ? ['is blank', 'is not blank']
    : ['is not a valid e-mail address', 'is a valid e-mail address'];
}

export const filter = defineStep({
  kind: 'row',
  schema: z
    .strictObject({
      op: z.literal('filter'),
      action: z.enum(['remove', 'keep']).describe('What happens to the rows that pass the test.'),
      column: columnSchema.optional().describe('Any cell unless given; `blank` then means every cell.'),
      test: testSchema,
    })
    .describe('Removes or keeps the rows that pass a test.'),
  columns: (step) => [step.column],
  alsoSees: ({ action }) => (action === 'keep' ? ['footer'] : ['header', 'footer']),
  lists: ({ test }) => ('contains' in test ? [test.contains] : 'equals' in test ? [test.equals] : []),
  flaw: ({ test }) => `${'date' in test ? 'a date' : 'an amount'} that cannot be read`,
  // A date far down may show whether the day comes first.
  looksAhead: ({ test }) => 'number' in test || 'date' in test,
  reason({ test, action }, { columns, label }) {
    const isWholeRow = columns.length === 0 || ('is' in test && test.is === 'uneven');
    return `${isWholeRow ? 'The row' : `Its ${columns[0]}`} ${clauses(test, label)[action === 'remove' ? 0 : 1]}`;
  },
  worksAlone: always,
});
