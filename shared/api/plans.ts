import { z } from 'zod';
import { writeFields } from '../recipe/write.ts';
import { pageFields, problemSchema, SHORTEN } from './common.ts';
import { reportSchema } from './reports.ts';
import { likenessSchema } from './similar.ts';
import { readingSchema } from './sources.ts';

export const fileStatusSchema = z.enum(['changed', 'unchanged', 'created', 'removed', 'skipped', 'blocked']);
export type FileStatus = z.infer<typeof fileStatusSchema>;

export const fileItemSchema = z.object({
  path: z.string().describe('Relative to the source, with `/`. Absolute for a copy made outside it.'),
  status: fileStatusSchema,
  newPath: z.string().optional().describe('Also on a blocked file: the name that it wanted.'),
  madeFrom: z.string().optional().describe('On a created file: the one source file that it comes from.'),
  chosenBy: z.array(z.string()).optional().describe('The entries of `nameInList` that its name holds.'),
  sheetOf: z.string().optional().describe('On a sheet of `read.sheet: "*"`: the workbook, which has an item too.'),
  bytes: z.number(),
  rowsIn: z.number().nullable().optional().describe('Null while truncate is still counting.'),
  rowsOut: z.number().optional(),
  rowsEdited: z.number().optional(),
  flagged: z.array(z.int()).optional().describe('For each step, the rows that it could not deal with.'),
  combined: z
    .boolean()
    .optional()
    .describe('A merge made it for the later steps. Unless it is `created`, it is not saved.'),
  reading: readingSchema.optional().describe('On a file that was read as rows, and so has a diff.'),
  values: z
    .record(z.string(), z.string())
    .optional()
    .describe('Of the fields that the steps asked for. Empty where it has none.'),
  isFolder: z.boolean().optional(),
  copyOf: z
    .object({ path: z.string(), copies: z.int() })
    .optional()
    .describe('With `select.copies`: the file that stays, and how many copies of it are chosen.'),
  group: z.string().optional(),
  report: reportSchema.optional().describe('On a created file: what it says as a whole.'),
  problem: problemSchema.optional(),
  warnings: z.array(problemSchema),
});
export type FileItem = z.infer<typeof fileItemSchema>;

/** GET /api/jobs/:id/files */
export const filesQuerySchema = z.object({
  ...pageFields,
  show: z.enum(['all', 'changes', 'problems']).default('all'),
  order: z.enum(['plan', 'attention']).default('plan').describe('`attention`: blocked, then created, then the rest.'),
  search: z.string().optional().describe('Only paths that hold this text.'),
});
export type FilesQuery = z.infer<typeof filesQuerySchema>;

export const filesPageSchema = z.object({ total: z.int(), items: z.array(fileItemSchema) });
export type FilesPage = z.infer<typeof filesPageSchema>;

export const listUseSchema = z.object({
  name: z.string(),
  entries: z.number(),
  header: z.boolean().describe('Its first row was taken as a header, and not as an entry.'),
  sheets: z
    .array(z.object({ name: z.string(), rowsAbove: z.number() }))
    .optional()
    .describe('Of a list that is all the sheets of a workbook, one below the other.'),
});
export type ListUse = z.infer<typeof listUseSchema>;

export const summarySchema = z.object({
  files: z.record(fileStatusSchema, z.int()),
  selected: z.object({ files: z.int(), bytes: z.number() }),
  passedOver: z.int().optional().describe('Files of the source that `select` did not choose.'),
  rowsIn: z.number().nullable().describe('Null while truncate is still counting.'),
  rowsOut: z.number(),
  steps: z
    .array(
      z.object({
        removed: z.number().nullable(),
        edited: z.number(),
        flagged: z.number().optional(),
        slips: z
          .record(z.string(), z.string())
          .optional()
          .describe('Domains that look mistyped, and those that were meant.'),
        list: listUseSchema.optional(),
        likeness: likenessSchema.optional(),
      }),
    )
    .describe('One for each step of the recipe.'),
  unmatched: z
    .object({ list: listUseSchema, total: z.int(), entries: z.array(z.string()) })
    .optional()
    .describe('Entries of `nameInList`, or rows of a list of names, that matched no file; the first 1,000.'),
  guessed: z.int().optional().describe('Files whose new name or folder has the warning `guessed`.'),
  earlierResults: z.int().optional().describe('Files that Tidybatch made, found among others. See `select.results`.'),
  commands: z
    .object({ total: z.int(), lines: z.array(z.string()) })
    .optional()
    .describe('What `run` will start at Apply; the first 1,000.'),
  groups: z
    .object({
      total: z.int(),
      items: z.array(z.object({ name: z.string(), total: z.int(), files: z.array(z.string()) })),
      leftOver: z.object({ total: z.int(), files: z.array(z.string()) }),
    })
    .optional()
    .describe('The first of the groups that `group` made, and of the files that are in none.'),
  notes: z.array(problemSchema).describe('Warnings about the job as a whole.'),
});
export type Summary = z.infer<typeof summarySchema>;

export const searchSchema = z
  .string()
  .trim()
  .max(200)
  .describe('Only rows that hold all these words; the first 1,000.');

const cutFields = {
  shorten: z.stringbool().optional().describe(SHORTEN),
  brief: z
    .stringbool()
    .optional()
    .describe(
      'Gives only what a table shows: the start of the first 900 cells. This is quick however long the rows are.',
    ),
};

/** GET /api/jobs/:id/diff */
export const diffQuerySchema = z.object({
  path: z.string(),
  show: z
    .enum(['all', 'kept', 'removed', 'changes'])
    .default('all')
    .describe('`changes` gives changed rows with their neighbours, and folds the runs between them.'),
  flaggedBy: z.coerce
    .number()
    .int()
    .min(0)
    .optional()
    .describe('In place of `show`: the rows that this step, from 0, could not deal with.'),
  ...pageFields,
  search: searchSchema.optional(),
  at: z.coerce.number().int().min(1).optional().describe('Start at this `sheetRow`, in place of `offset`.'),
  ...cutFields,
});
export type DiffQuery = z.infer<typeof diffQuerySchema>;

export const diffItemSchema = z.object({
  row: z.number().describe('Counts the source’s data rows from 1.'),
  sheetRow: z.number().describe('The number that Excel shows.'),
  change: z.enum(['kept', 'removed', 'edited', 'folded']),
  cells: z.array(z.string()).describe('The result’s cells; of a removed row, the source’s.'),
  before: z.array(z.string()).optional().describe('The source’s cells, if the row is edited or its columns change.'),
  part: z.enum(['header', 'footer']).optional().describe('It stands above or below the data.'),
  stale: z.array(z.int()).optional().describe('The cells whose formulas a spreadsheet program will work out again.'),
  folded: z.number().optional().describe('How many unchanged rows a `folded` item stands for.'),
  reason: z.string().optional(),
  step: z.int().optional().describe('The step that removed or edited the row, from 0.'),
  keyColumns: z.array(z.int()).optional().describe('The source’s cells that the step looked at, from 0.'),
  flaggedColumn: z.int().optional().describe('With `flaggedBy`: the result’s cell that is meant, from 0.'),
  sameAs: z.object({ path: z.string(), sheetRow: z.number() }).optional().describe('The duplicate that stays.'),
});
export type DiffItem = z.infer<typeof diffItemSchema>;

export const diffPageSchema = z.object({
  total: z.number(),
  offset: z.number(),
  columns: z.array(z.string()).describe('The result’s header, or none.'),
  sourceColumns: z.array(z.string()).optional().describe('The source’s header, where the columns have changed.'),
  columnOrigins: z
    .array(z.int().nullable())
    .optional()
    .describe('With it: each column’s place in the source, from 0, or null for a new one.'),
  items: z.array(diffItemSchema),
  partial: z.boolean().describe('Only the first rows are known so far, and `total` will grow.'),
});
export type DiffPage = z.infer<typeof diffPageSchema>;

/** GET /api/jobs/:id/table: the rows of a result, such as a report or a sorted file. */
export const tableQuerySchema = z.object({
  path: z.string(),
  ...pageFields,
  search: searchSchema.optional(),
  sort: z.coerce.number().int().min(0).optional().describe('A column, from 0. Only where `sortable`.'),
  descending: z.stringbool().default(false),
  details: z.stringbool().optional().describe('Adds the columns that say where a report’s rows come from.'),
  ...cutFields,
});
export type TableQuery = z.infer<typeof tableQuerySchema>;

export const tablePageSchema = z.object({
  total: z.number(),
  columns: z.array(z.string()),
  rows: z.array(z.array(z.string())),
  sortable: z.boolean(),
  stale: z.array(z.array(z.int())).optional().describe('For each row, as in a diff.'),
  places: z.array(z.number()).optional().describe('With `search`: where these rows stand, from 0.'),
});
export type TablePage = z.infer<typeof tablePageSchema>;

/** GET /api/jobs/:id/download */
export const downloadQuerySchema = z.object({
  path: z.string().optional().describe('A ZIP of all results unless given.'),
  format: z.enum(['csv', 'xlsx']).optional().describe('Converts table results. As they are unless given.'),
  delimiter: writeFields.delimiter,
  encoding: writeFields.encoding,
  mark: z.stringbool().optional().describe('With `encoding`: start UTF-8 with a byte-order mark.'),
  typed: z
    .stringbool()
    .optional()
    .describe('With `xlsx`: columns become numbers and dates where nothing is lost by it.'),
});
export type DownloadQuery = z.infer<typeof downloadQuerySchema>;
