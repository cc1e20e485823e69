import { z } from 'zod';
import { folderSchema, onClashSchema } from '../recipe/fields.ts';
import { defineStep } from './definition.ts';

export const move = defineStep({
  kind: 'file',
  schema: z
    .strictObject({ op: z.literal('move'), to: folderSchema, onClash: onClashSchema })
    .describe('Moves files into a folder.'),
});
