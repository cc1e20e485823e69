import { z } from 'zod';
import { outputSchema } from '../recipe/fields.ts';
import { always, defineStep, itsOutput } from './definition.ts';

export const list = defineStep({
  kind: 'output',
  schema: z
    .strictObject({ op: z.literal('list'), output: outputSchema })
    .describe('Lists the files: `file,bytes,modified,group`.'),
  outputs: itsOutput,
  needsEveryFile: always,
  takesGroups: true,
});
