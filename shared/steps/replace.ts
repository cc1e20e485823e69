import { z } from 'zod';
import { checkFind, columnSchema, findFields } from '../recipe/fields.ts';
import { always, defineStep } from './definition.ts';

export const replace = defineStep({
  kind: 'row',
  schema: z
    .strictObject({
      op: z.literal('replace'),
      ...findFields,
      column: columnSchema.optional().describe('Every cell unless given.'),
      at: z
        .enum(['match', 'start', 'end'])
        .default('match')
        .describe('`start` and `end` leave the found text, and add `with` to that end of its cell or line.'),
    })
    .superRefine(checkFind)
    .describe('Replaces text. Only changed cells are rewritten.'),
  alsoSees: () => ['header', 'footer'],
  columns: (step) => [step.column],
  worksAlone: always,
});
