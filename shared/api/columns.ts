import { z } from 'zod';
import { readSchema } from '../recipe/read.ts';
import { suggestionsRequestSchema } from './advice.ts';

/** POST /api/headers */
export const headersRequestSchema = suggestionsRequestSchema.extend({
  read: readSchema.optional(),
  readByFile: z.record(z.string(), readSchema).optional(),
});
export type HeadersRequest = z.infer<typeof headersRequestSchema>;

const headedFilesSchema = z.object({
  paths: z.array(z.string()),
  columns: z.array(z.string()).describe('The header’s cells, or none.'),
  width: z.int(),
  isLines: z.boolean().describe('Plain lines of text.'),
  rows: z.array(z.array(z.string())).describe('The first rows of the first file that has some.'),
});
/** Files that have the same header. */
export type HeadedFiles = z.infer<typeof headedFilesSchema>;

export const headersSchema = z.object({
  items: z.array(headedFilesSchema),
  unseen: z.int().describe('Files that there was no time to look at.'),
});
export type Headers = z.infer<typeof headersSchema>;
