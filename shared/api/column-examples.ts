import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { readSchema } from '../recipe/read.ts';
import { stepSchema } from '../recipe/recipe.ts';
import { derive } from '../steps/derive.ts';
import { sourceSchema } from './common.ts';

/** POST /api/column-by-example */
export const columnExamplesSchema = z.strictObject({
  source: sourceSchema,
  path: z.string().min(1),
  name: z.string().min(1),
  examples: z
    .array(z.strictObject({ row: z.int().min(1).max(LIMITS.exampleRows), value: z.string().min(1).max(255) }))
    .max(20),
  read: readSchema.optional(),
  sameColumns: z.array(z.array(z.string().min(1))).optional(),
  steps: z
    .array(stepSchema)
    .max(LIMITS.stepsPerRecipe)
    .optional()
    .describe('Row steps before it. `row` counts the rows that they leave.'),
});
export type ColumnExamples = z.infer<typeof columnExamplesSchema>;

export const learntColumnSchema = z.object({
  step: derive.schema.nullable().describe('Null if nothing general fits.'),
  columns: z.array(z.string()),
  rows: z
    .array(z.object({ row: z.int(), cells: z.array(z.string()), values: z.array(z.string()) }))
    .describe('The examples, the first rows, and some that are still open: those with no value or with several.'),
});
export type LearntColumn = z.infer<typeof learntColumnSchema>;
