import { z } from 'zod';
import { onClashSchema } from '../recipe/fields.ts';
import { guessSchema, ruleSchema } from '../recipe/rules.ts';
import { defineStep } from './definition.ts';

export const rename = defineStep({
  kind: 'file',
  schema: z
    .strictObject({
      op: z.literal('rename'),
      rules: z.array(ruleSchema).describe('They run in order.'),
      guess: guessSchema.optional(),
      onClash: onClashSchema,
      skip: z.array(z.string()).optional().describe('Paths of files that keep their names.'),
      names: z.record(z.string(), z.string()).optional().describe('Whole new names by path, in place of the rules.'),
      keepTogether: z.boolean().default(false).describe('Files that share a stem (`a.jpg`, `a.xmp`) get one new stem.'),
    })
    .describe('Renames files.'),
  longFields: (step) => [step.skip, step.names],
  lists: (step) => step.rules.flatMap((rule) => (rule.rule === 'map' ? [rule.list] : [])),
});
