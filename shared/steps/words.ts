import { z } from 'zod';
import { outputSchema } from '../recipe/fields.ts';
import { always, defineStep, itsOutput } from './definition.ts';

export const words = defineStep({
  kind: 'output',
  schema: z
    .strictObject({ op: z.literal('words'), output: outputSchema })
    .describe('Counts every word, most frequent first: `word,count`.'),
  outputs: itsOutput,
  needsEveryFile: always,
});
