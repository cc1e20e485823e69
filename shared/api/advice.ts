import { z } from 'zod';
import { stepSchema } from '../recipe/recipe.ts';
import { ruleSchema } from '../recipe/rules.ts';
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
  examples: z
    .array(z.strictObject({ path: z.string().min(1), name: z.string().min(1).max(255) }))
    .min(1)
    .max(20),
});
export type ExamplesRequest = z.infer<typeof examplesRequestSchema>;

export const inferredRulesSchema = z.object({ rules: z.array(ruleSchema).nullable().describe('Null if none fit.') });
export type InferredRules = z.infer<typeof inferredRulesSchema>;
