import { z } from 'zod';
import { listSchema } from '../recipe/list.ts';
import { readSchema } from '../recipe/read.ts';
import { problemSchema, SHORTEN, sourceSchema } from './common.ts';

/** POST /api/uploads and POST /api/samples */
export const uploadSchema = z.object({ id: z.string(), files: z.int(), bytes: z.number() });
export type Upload = z.infer<typeof uploadSchema>;

export const samplesRequestSchema = z.strictObject({ kind: z.enum(['tables', 'photos']).default('tables') });

const placeSchema = z.object({ name: z.string(), path: z.string() });

/** GET /api/folders?path= */
export const folderListingSchema = z.object({
  path: z.string().nullable().describe('Null for the starting places.'),
  separator: z.string().describe('What stands between the parts of a path on this computer.'),
  trail: z.array(placeSchema).describe('From the starting place down to this folder.'),
  folders: z.array(placeSchema),
  files: z.array(placeSchema.extend({ bytes: z.number() })).describe('The first 1,000.'),
  fileCount: z.int(),
});
export type FolderListing = z.infer<typeof folderListingSchema>;

export const readingSchema = z.object({
  format: z.enum(['table', 'lines', 'workbook']),
  encoding: z.string(),
  delimiter: z.string(),
  quote: z.string(),
  escape: z.enum(['double', 'backslash']),
  skipSpaces: z.boolean(),
  unwrap: z.boolean().optional(),
  header: z.boolean(),
  skipRows: z.int(),
  headerRows: z.int().optional().describe('The header and the rows under it that are not data.'),
  footerRows: z.int().optional().describe('Totals, notes and end marks below the data.'),
  sheet: z.string().optional(),
  sheets: z.array(z.string()).optional(),
  covers: z.array(z.string()).optional().describe('Sheets of a few lines that were passed over.'),
  otherTables: z.array(z.string()).optional().describe('Other sheets with a table, where no sheet was chosen.'),
  doubts: z.array(z.string()).describe('Plain sentences about guesses that could be wrong.'),
});
/** How a file was read. */
export type Reading = z.infer<typeof readingSchema>;

/** POST /api/inspect */
export const inspectRequestSchema = z.strictObject({
  source: sourceSchema,
  path: z.string().min(1),
  read: readSchema.optional(),
  shorten: z.boolean().optional().describe(SHORTEN),
  withEnd: z.boolean().optional().describe('Also give the last rows, which takes reading the whole file.'),
});
export type InspectRequest = z.infer<typeof inspectRequestSchema>;

/** POST /api/lists/inspect, which also answers with an inspection. */
export const inspectListRequestSchema = z.strictObject({
  source: sourceSchema,
  list: listSchema,
  shorten: z.boolean().optional().describe(SHORTEN),
});
export type InspectListRequest = z.infer<typeof inspectListRequestSchema>;

const partSchema = z.enum(['header', 'data', 'footer']);
/** A table's rows may begin with more of its `header`, such as units, and end in a `footer`, such as a total. */
export type Part = z.infer<typeof partSchema>;

const someRowsSchema = z.object({
  rows: z.array(z.array(z.string())),
  sheetRows: z.array(z.number()).optional().describe('The number that Excel shows for each.'),
  parts: z.array(partSchema).optional().describe('What each is, unless all are data.'),
});
export type SomeRows = z.infer<typeof someRowsSchema>;

export const inspectionSchema = readingSchema.extend({
  columns: z.array(z.string()).describe('The header’s cells, or none.'),
  hasMark: z.boolean().optional().describe('It starts with a byte-order mark.'),
  lineEnd: z.string().optional(),
  ...someRowsSchema.shape,
  rows: z.array(z.array(z.string())).describe('The first 100 rows below the header.'),
  end: someRowsSchema.optional().describe('With `withEnd`: the last rows, unless the file is over 512 MB.'),
  problem: problemSchema.optional(),
});
export type Inspection = z.infer<typeof inspectionSchema>;
