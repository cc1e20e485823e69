import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { PROBLEM_CODES } from '../problems.ts';

export const problemSchema = z.object({ code: z.enum(PROBLEM_CODES), message: z.string(), line: z.int().optional() });

export const failureSchema = z.object({ error: problemSchema });

export const sourceSchema = z.union(
  [z.strictObject({ folder: z.string().min(1) }), z.strictObject({ upload: z.string().min(1) })],
  'must be {folder} or {upload}',
);
export type Source = z.infer<typeof sourceSchema>;

export const SHORTEN = 'Cuts very long cells short with `…`, which keeps the answer small however long the rows are.';

export const pageFields = {
  offset: z.coerce.number().int().min(0).default(0),
  limit: z.coerce.number().int().min(0).max(LIMITS.pageItems).default(100),
};
