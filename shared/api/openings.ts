import { z } from 'zod';
import { sourceSchema } from './common.ts';

/** POST /api/openings: the files and folders of `tidybatch PATH…`, which are too many for an address. */
export const openingRequestSchema = z.strictObject({ paths: z.array(z.string().min(1)).min(1) });

/** GET /api/openings/:id */
export const openingSchema = z.object({
  source: sourceSchema,
  paths: z.array(z.string()).optional().describe('For `select.paths`, unless a whole folder was given.'),
});
export type Opening = z.infer<typeof openingSchema>;
