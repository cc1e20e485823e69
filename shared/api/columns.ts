import { z } from 'zod';
import { readSchema } from '../recipe/read.ts';
import { suggestionsRequestSchema } from './advice.ts';
import { searchSchema } from './plans.ts';

/** POST /api/headers */
export const headersRequestSchema = suggestionsRequestSchema.extend({
  read: readSchema.optional(),
  readByFile: z.record(z.string(), readSchema).optional(),
  thorough: z.boolean().optional().describe('Look for up to 30 seconds, and not just one.'),
});
export type HeadersRequest = z.infer<typeof headersRequestSchema>;

const headedFilesSchema = z.object({
  paths: z.array(z.string()),
  columns: z.array(z.string()).describe('The header’s cells, or none.'),
  width: z.int(),
  isLines: z.boolean().describe('Plain lines of text.'),
  rows: z.array(z.array(z.string())).describe('Their first 100 rows.'),
});
/** Files that have the same header. */
export type HeadedFiles = z.infer<typeof headedFilesSchema>;

export const headersSchema = z.object({
  items: z.array(headedFilesSchema),
  unseen: z.int().describe('Files that there was no time to look at.'),
});
export type Headers = z.infer<typeof headersSchema>;

/** GET /api/jobs/:id/values */
export const valuesQuerySchema = z.object({
  column: z.string().optional().describe('By its name.'),
  number: z.coerce.number().int().min(1).optional().describe('Or by its number.'),
  combined: z.stringbool().default(false).describe('In the combined file, and not in those that it is made from.'),
});
export type ValuesQuery = z.infer<typeof valuesQuerySchema>;

const countedSchema = z.object({
  value: z.string(),
  count: z.int(),
  path: z.string().describe('The first file with it.'),
});
export type CountedValue = z.infer<typeof countedSchema>;

export const columnValuesSchema = z.object({
  rows: z.int().describe('The rows that stay, in the files that have the column.'),
  files: z.int(),
  lacking: z.int().describe('Files without the column.'),
  isSample: z.boolean().describe('There are more rows than were counted.'),
  blanks: z.int(),
  different: z.int().describe('Values that differ, matched loosely.'),
  items: z.array(countedSchema).describe('The commonest 1,000, each in its first spelling.'),
  kind: z.enum(['email', 'date', 'phone', 'number', 'text']).describe('What most cells look like.'),
  odd: z.object({ cells: z.int(), items: z.array(countedSchema) }).describe('Those that do not.'),
  spaced: z.int().describe('Cells with stray spaces.'),
});
export type ColumnValues = z.infer<typeof columnValuesSchema>;

/** GET /api/jobs/:id/search */
export const searchQuerySchema = z.object({
  search: searchSchema.min(1),
  except: z.string().optional().describe('A file to pass over.'),
});
export type SearchQuery = z.infer<typeof searchQuerySchema>;

export const foundFilesSchema = z.object({
  items: z.array(z.object({ path: z.string(), rows: z.int() })).describe('The first 20 files that have such rows.'),
});
export type FoundFiles = z.infer<typeof foundFilesSchema>;
