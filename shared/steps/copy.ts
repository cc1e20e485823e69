import { z } from 'zod';
import { folderSchema, onClashSchema } from '../recipe/fields.ts';
import { defineStep } from './definition.ts';

export const copy = defineStep({
  kind: 'file',
  schema: z
    .strictObject({ op: z.literal('copy'), to: folderSchema, onClash: onClashSchema })
    .describe('Copies files into a folder.'),
});
