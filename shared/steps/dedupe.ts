import { z } from 'zod';
import { columnsSchema, matchSchema } from '../recipe/fields.ts';
import { keepingFields } from '../recipe/keeping.ts';
import { always, defineStep } from './definition.ts';

const inWords = new Intl.ListFormat('en-GB');

export const dedupe = defineStep({
  kind: 'row',
  schema: z
    .strictObject({
      op: z.literal('dedupe'),
      columns: columnsSchema.optional().describe('The key. The whole row unless given.'),
      match: matchSchema,
      ...keepingFields,
      blanks: z.enum(['keep', 'match']).default('keep').describe('With `keep`, a blank key is never a duplicate.'),
    })
    .describe('Removes repeated rows and keeps the order of the rest.'),
  columns: (step) => step.columns,
  reason(_, { columns, reference, otherFile }) {
    const same = columns.length > 0 ? `Same ${inWords.format(columns)} as` : 'Same as';
    return `${same} row ${reference}${otherFile ? ` of ${otherFile}` : ''}`;
  },
  namesKeptRow: always,
  looksAhead: (step) => step.keep !== 'first' || step.fill,
  needsEveryFile: (step) => step.across === 'all',
  worksAlone: (step) => step.across === 'file',
});
