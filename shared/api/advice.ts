import { z } from 'zod';
import { nameFieldsSchema } from '../recipe/name-fields.ts';
import { stepSchema } from '../recipe/recipe.ts';
import { guessSchema, ruleSchema } from '../recipe/rules.ts';
import { selectSchema } from '../recipe/select.ts';
import { sourceSchema } from './common.ts';

/** POST /api/suggestions */
export const suggestionsRequestSchema = z.strictObject({ source: sourceSchema, select: selectSchema.optional() });
export type SuggestionsRequest = z.infer<typeof suggestionsRequestSchema>;

export const suggestionSchema = z.object({
  count: z.number().optional().describe('Stands for `{count}` in the text, so that the page can format it.'),
  text: z.string().describe('Such as “{count} repeated e-mail addresses”.'),
  action: z.string().describe('The words on its button.'),
  sampled: z.boolean().describe('The figure comes from part of the data.'),
  step: stepSchema,
});
export type Suggestion = z.infer<typeof suggestionSchema>;

export const suggestionsSchema = z.object({ items: z.array(suggestionSchema) });

/** POST /api/rename-rules: rename by example. */
export const examplesRequestSchema = suggestionsRequestSchema.extend({
  documents: z.boolean().optional().describe('Parts of a name may come from the text of PDF and Word files.'),
  examples: z
    .array(z.strictObject({ path: z.string().min(1), name: z.string().min(1).max(255) }))
    .min(1)
    .max(20),
});
export type ExamplesRequest = z.infer<typeof examplesRequestSchema>;

export const inferredRulesSchema = z.object({
  rules: z.array(ruleSchema).nullable().describe('Null if nothing general fits.'),
  fields: nameFieldsSchema.optional().describe('For the recipe, which then needs `read.documents`.'),
  guess: guessSchema.optional().describe('For the step, where the examples leave some names open.'),
  ask: z
    .object({ path: z.string(), names: z.array(z.string()) })
    .optional()
    .describe('The best file for a further example, and the names that it might get.'),
});
export type InferredRules = z.infer<typeof inferredRulesSchema>;
