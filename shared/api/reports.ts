import { z } from 'zod';

const topSchema = z.array(z.tuple([z.string(), z.number()])).describe('The most frequent, with their counts.');

/** What a new file says as a whole, so that the page need not read all its rows. */
export const reportSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('merge'),
    files: z.int(),
    partialColumns: z
      .array(z.object({ name: z.string(), files: z.int(), missingFrom: z.array(z.string()) }))
      .describe('Columns that only some files have, each with the first few files that lack it.'),
  }),
  z.object({
    kind: z.literal('count'),
    total: z.number(),
    top: topSchema,
    neverFound: z.int(),
    firstNeverFound: z.array(z.string()),
  }),
  z.object({ kind: z.literal('lines') }),
  z.object({
    kind: z.literal('total'),
    by: z.array(z.string()),
    rows: z.number(),
    sums: z.array(z.tuple([z.string(), z.string()])).describe('Each column that was added up, with its exact total.'),
    top: z.array(z.tuple([z.string(), z.string()])).describe('The largest groups by the first sum, or else by rows.'),
    unread: z
      .object({
        total: z.number(),
        cells: z.array(z.object({ path: z.string(), sheetRow: z.number(), column: z.string(), text: z.string() })),
      })
      .describe('Amounts that could not be read, and are in no sum; the first 1,000.'),
  }),
  z.object({ kind: z.literal('words'), total: z.number(), top: topSchema }),
  z.object({
    kind: z.literal('compare'),
    by: z.enum(['words', 'rows']),
    files: z.tuple([z.string(), z.string()]).optional().describe('Before and after, unless there are several pairs.'),
    changes: z.object({ added: z.number(), removed: z.number(), changed: z.number() }),
    rows: z
      .object({ added: z.number(), removed: z.number(), changed: z.number() })
      .optional()
      .describe('By rows. `changes` counts each changed cell, and whole columns too.'),
  }),
  z.object({ kind: z.literal('check'), files: z.int(), flawedFiles: z.int() }),
  z.object({
    kind: z.literal('run'),
    runs: z.int(),
    failed: z.int().optional().describe('Known once they have run.'),
    notStarted: z.int().optional(),
  }),
]);
export type Report = z.infer<typeof reportSchema>;
export type ReportOf<Kind extends Report['kind']> = Extract<Report, { kind: Kind }>;
