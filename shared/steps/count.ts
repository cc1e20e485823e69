import { z } from 'zod';
import { outputSchema } from '../recipe/fields.ts';
import { listSchema } from '../recipe/list.ts';
import { always, defineStep } from './definition.ts';

export const count = defineStep({
  kind: 'output',
  schema: z
    .strictObject({
      op: z.literal('count'),
      output: outputSchema,
      terms: listSchema.describe('The terms to count.'),
      prefix: z.string().optional().describe('Text that must stand directly before a term.'),
      wholeWord: z.boolean().default(true).describe('Leave out a term that is part of a longer word.'),
      matchCase: z.boolean().default(false).describe('Tell capitals from small letters.'),
      linesOutput: outputSchema.optional().describe('A second report, `term,file,line,text`.'),
    })
    .describe('Counts terms in all the files: `term,count`.'),
  lists: (step) => [step.terms],
  outputs: ({ output, linesOutput }) => (linesOutput ? [output, linesOutput] : [output]),
  needsEveryFile: always,
});
