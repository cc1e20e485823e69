import { z } from 'zod';
import { checkFind, dateOrderSchema, findFields, patternSchema } from './fields.ts';
import { formulaSchema } from './formula.ts';
import { listSchema } from './list.ts';

const part = z.enum(['name', 'extension', 'whole']).default('name').describe('The part of the name that changes.');
const end = z.enum(['start', 'end']).describe('Which end of the name.');

export const ruleSchema = z.discriminatedUnion('rule', [
  z
    .strictObject({ rule: z.literal('replace'), ...findFields, part })
    .superRefine(checkFind)
    .describe('Replaces every occurrence of a text.'),
  z
    .strictObject({ rule: z.literal('add'), text: z.string().describe('The text to add.'), at: end })
    .describe('Adds text.'),
  z
    .strictObject({ rule: z.literal('remove'), count: z.int().min(0).describe('How many characters.'), from: end })
    .describe('Removes characters.'),
  z
    .strictObject({ rule: z.literal('case'), to: z.enum(['lower', 'upper', 'title']).describe('The new case.'), part })
    .describe('Changes capitals.'),
  z
    .strictObject({
      rule: z.literal('keepParts'),
      separator: z.string().min(1).describe('The text between parts.'),
      parts: z.array(z.int().min(1)).min(1).describe('Numbers from 1, in the order wanted.'),
    })
    .describe('Keeps or reorders parts of the name.'),
  z
    .strictObject({ rule: z.literal('shorten'), max: z.int().min(1).describe('Characters, counting the extension.') })
    .describe('Shortens long names and keeps the extension.'),
  z
    .strictObject({
      rule: z.literal('increment'),
      by: z.int().describe('Negative to count down.'),
      digits: z
        .int()
        .min(1)
        .max(20)
        .optional()
        .describe('Pads the number with zeros to this many digits, in place of its own padding.'),
    })
    .describe('Adds to the last number in the name, keeping its zero padding.'),
  z
    .strictObject({
      rule: z.literal('template'),
      text: z
        .string()
        .describe(
          'With `{name}`, `{ext}`, `{n}`, `{n:3}`, `{folder}`, `{modified:yyyy-MM-dd}`, `{taken:yyyy-MM-dd}` and `{date:yyyy-MM-dd}` (the date in the name). `{{` is a brace.',
        ),
      start: z.int().min(0).default(1).describe('The first value of `{n}`.'),
    })
    .describe('Builds a new name.'),
  z
    .strictObject({
      rule: z.literal('date'),
      format: z.string().min(1).describe('Unicode date symbols, such as `yyyy-MM-dd HHmm`.'),
      year: z.int().min(1000).max(9999).optional().describe('Where the name has none. The file’s year unless given.'),
      order: dateOrderSchema.optional(),
      keepText: z.boolean().default(true).describe('Keep the rest of the name.'),
    })
    .describe('Rewrites the date and time found in the name.'),
  z
    .strictObject({
      rule: z.literal('content'),
      startsWith: z.string().min(1).optional().describe('How the word starts.'),
      regex: patternSchema.optional().describe('A regular expression that finds the word.'),
    })
    .refine((rule) => (rule.startsWith === undefined) !== (rule.regex === undefined), 'needs `startsWith` or `regex`')
    .describe('Names the file after the first such word in it.'),
  z
    .strictObject({
      rule: z.literal('map'),
      list: listSchema.describe('Two columns: old name or path, new name.'),
      keepEnding: z.boolean().optional().describe('Either name may lack the file’s ending, which stays.'),
    })
    .describe('Takes new names from a list.'),
  z
    .strictObject({ rule: z.literal('build'), formula: formulaSchema })
    .describe(
      'Builds a name from parts of the old one, or of other `template` tokens. `POST /api/rename-rules` makes it.',
    ),
]);
export type Rule = z.infer<typeof ruleSchema>;
export type RuleInput = z.input<typeof ruleSchema>;

export const guessSchema = z
  .strictObject({
    rivals: z.array(z.array(ruleSchema)).max(10),
    doubt: z.string().max(1000).optional(),
    examples: z.array(z.string()),
  })
  .describe(
    'Of rules learnt from `examples`: a name that `rivals` dispute gets a warning, and with `doubt` all the others do.',
  );
export type Guess = z.infer<typeof guessSchema>;
