import { z } from 'zod';
import { recipeSchema } from '../recipe/recipe.ts';
import { problemSchema } from './common.ts';

/** POST /api/recipes and PUT /api/recipes/:id. An exported recipe file holds `recipe` alone. */
export const recipeDraftSchema = z.strictObject({ name: z.string().trim().min(1).max(120), recipe: recipeSchema });
export type RecipeDraft = z.infer<typeof recipeDraftSchema>;

export const savedRecipeSchema = z.object({ ...recipeDraftSchema.shape, id: z.string(), builtIn: z.boolean() });
export type SavedRecipe = z.infer<typeof savedRecipeSchema>;

/** GET /api/recipes */
export const savedRecipesSchema = z.object({
  items: z.array(savedRecipeSchema),
  unreadable: z.array(problemSchema),
});
export type SavedRecipes = z.infer<typeof savedRecipesSchema>;

/** GET and PUT /api/settings */
export const settingsSchema = z.strictObject({
  keepDays: z.int().min(1).max(3650).describe('How long a job can be undone.'),
});
export type Settings = z.infer<typeof settingsSchema>;

/** GET /api/about */
export const aboutSchema = z.object({ version: z.string(), dataFolder: z.string(), notes: z.array(problemSchema) });
export type About = z.infer<typeof aboutSchema>;

/** GET /api/programs */
export const programsSchema = z.object({
  file: z.string().describe('Where the computer’s owner lists programs.'),
  items: z.array(z.object({ name: z.string(), command: z.array(z.string()) })),
  problem: problemSchema.optional(),
});
export type Programs = z.infer<typeof programsSchema>;
