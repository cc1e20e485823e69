import { z } from 'zod';
import { defineStep } from './definition.ts';

export const trash = defineStep({
  kind: 'file',
  schema: z
    .strictObject({ op: z.literal('trash') })
    .describe('Moves files to the job’s history, from where Undo brings them back.'),
  isFinal: true,
});
