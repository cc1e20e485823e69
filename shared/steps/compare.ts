import { z } from 'zod';
import { columnsSchema, matchSchema, outputSchema } from '../recipe/fields.ts';
import { always, defineStep, itsOutput } from './definition.ts';

export const compare = defineStep({
  kind: 'output',
  schema: z
    .strictObject({
      op: z.literal('compare'),
      output: outputSchema,
      by: z.enum(['words', 'rows']).describe('Texts word by word, or tables row by row.'),
      files: z
        .array(z.string().min(1))
        .length(2)
        .optional()
        .describe('Before and after, in place of `select`. The headings then name them.'),
      columns: columnsSchema.optional().describe('The key of a row. The whole row unless given.'),
      match: matchSchema,
    })
    .describe('Lists the differences between two files, or within each pair.'),
  columns: (step) => step.columns,
  outputs: itsOutput,
  readsRows: (step) => step.by === 'rows',
  needsEveryFile: always,
  takesGroups: true,
});
