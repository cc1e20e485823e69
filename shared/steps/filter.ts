import { z } from 'zod';
import { columnSchema, patternSchema } from '../recipe/fields.ts';
import { listName, listSchema } from '../recipe/list.ts';
import { defineStep } from './definition.ts';

const testSchema = z
  .union(
    [
      z.strictObject({ contains: listSchema }),
      z.strictObject({ regex: patternSchema }),
      z.strictObject({ repeats: z.int().min(2).max(1000) }),
      z.strictObject({ is: z.enum(['blank', 'uneven', 'invalid-email']) }),
    ],
    'must be {contains: list}, {regex}, {repeats} or {is: "blank" | "uneven" | "invalid-email"}',
  )
  .describe('`{contains: list}`, `{regex}`, `{repeats: 3}`, or `{is}` with `blank`, `uneven` or `invalid-email`.');

/** What is so of a row that passes the test, and of one that does not. */
function clauses(test: z.infer<typeof testSchema>, label: string | undefined): [string, string] {
  if ('contains' in test) return [`contains “${label}”`, `contains nothing on ${listName(test.contains)}`];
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
  lists: ({ test }) => ('contains' in test ? [test.contains] : []),
  reason({ test, action }, { columns, label }) {
    const isWholeRow = columns.length === 0 || ('is' in test && test.is === 'uneven');
    return `${isWholeRow ? 'The row' : `Its ${columns[0]}`} ${clauses(test, label)[action === 'remove' ? 0 : 1]}`;
  },
});
