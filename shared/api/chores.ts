import { z } from 'zod';

/** PUT /api/chores/:id, where the id is a saved recipe's. */
export const choreRequestSchema = z.strictObject({
  folder: z.string().min(1).describe('Where its files arrive.'),
  copiesTo: z.string().min(1).optional().describe('Where the page offers to save the results.'),
  job: z.string().optional().describe('A preview whose files count as done once it is applied or downloaded.'),
});
export type ChoreRequest = z.infer<typeof choreRequestSchema>;

export const choreSchema = choreRequestSchema.omit({ job: true }).extend({ id: z.string() });
export type Chore = z.infer<typeof choreSchema>;

/** GET /api/chores */
export const choresSchema = z.object({ items: z.array(choreSchema) });

/** GET /api/chores/:id/new-files: those that the recipe chooses, and that came or changed since it last took them. */
export const newFilesSchema = z.object({ total: z.int(), paths: z.array(z.string()).describe('The first 100.') });
export type NewFiles = z.infer<typeof newFilesSchema>;
