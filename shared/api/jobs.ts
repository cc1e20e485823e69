import { z } from 'zod';
import { recipeSchema } from '../recipe/recipe.ts';
import { choreSchema } from './chores.ts';
import { pageFields, problemSchema, sourceSchema } from './common.ts';
import { summarySchema } from './plans.ts';

export const jobStateSchema = z.enum([
  'running',
  'ready',
  'applying',
  'applied',
  'undoing',
  'undone',
  'failed',
  'cancelled',
]);
export type JobState = z.infer<typeof jobStateSchema>;

/** POST /api/jobs */
export const jobRequestSchema = z.strictObject({
  source: sourceSchema,
  recipe: recipeSchema,
  supersedes: z
    .string()
    .optional()
    .describe('An earlier preview to cancel and remove, unless it was applied or downloaded.'),
});
export type JobRequest = z.infer<typeof jobRequestSchema>;

const skipBlocked = z.boolean().default(false);

/** POST /api/jobs/:id/apply */
export const applyRequestSchema = z.discriminatedUnion('mode', [
  z.strictObject({ mode: z.literal('replace'), skipBlocked }),
  z.strictObject({ mode: z.literal('copy'), folder: z.string().min(1).describe('Made if missing.'), skipBlocked }),
]);
export type ApplyRequest = z.infer<typeof applyRequestSchema>;

/** POST /api/jobs/:id/undo, which needs no body. */
export const undoRequestSchema = z.object({
  skipChanged: z.boolean().optional().describe('Undo the rest, where some files have changed since Apply.'),
});
export type UndoRequest = z.infer<typeof undoRequestSchema>;

const changedFileSchema = z.object({
  location: z.string(),
  why: z
    .enum(['edited', 'edited-goes-back', 'missing', 'name-taken', 'only-copy', 'no-original'])
    .describe('Each is left as it is, but for `edited-goes-back`: it keeps its edits and gets its old name.'),
});
export type ChangedFile = z.infer<typeof changedFileSchema>;

const changedFilesSchema = z.object({
  total: z.int(),
  left: z.int().describe('How many of them are not undone.'),
  items: z.array(changedFileSchema).describe('The first 100.'),
});
export type ChangedFiles = z.infer<typeof changedFilesSchema>;

/** GET /api/jobs/:id/undo */
export const undoCheckSchema = z.object({
  changed: changedFilesSchema,
  isPossible: z.boolean().describe('False if no file could be put back.'),
});
export type UndoCheck = z.infer<typeof undoCheckSchema>;

/** Each event of GET /api/jobs/:id/events */
export const jobEventSchema = z.object({
  state: jobStateSchema,
  bytesDone: z.number(),
  bytesTotal: z.number(),
  activity: z.string().optional().describe('Such as “Reading unsubscribed.csv”.'),
  partial: z.boolean().optional().describe('While running: `files` and `diff` already answer for the first rows.'),
});
export type JobEvent = z.infer<typeof jobEventSchema>;

/** GET /api/jobs/:id */
export const jobSchema = jobEventSchema.extend({
  id: z.string(),
  error: problemSchema.optional().describe('Why it failed, or why its last Apply or Undo was taken back.'),
  source: sourceSchema,
  sourceName: z.string(),
  recipe: recipeSchema,
  createdAt: z.iso.datetime(),
  summary: summarySchema.optional(),
  downloaded: z.boolean(),
  chore: choreSchema.optional().describe('The saved recipe whose new files these are.'),
  changed: changedFilesSchema.optional().describe('After an Undo with `skipChanged`: the files that had changed.'),
  applied: z
    .object({
      mode: z.enum(['replace', 'copy']),
      folder: z.string(),
      at: z.iso.datetime(),
      undoUntil: z.iso.datetime(),
    })
    .optional(),
});
export type Job = z.infer<typeof jobSchema>;

/** GET /api/jobs: newest first, without jobs that only list files. */
export const historyQuerySchema = z.object({
  ...pageFields,
  previews: z.enum(['all', 'latest']).default('all').describe('Which of the previews that led to nothing are listed.'),
});
export type HistoryQuery = z.infer<typeof historyQuerySchema>;

export const historyPageSchema = z.object({
  total: z.int(),
  items: z.array(jobSchema.extend({ bytesUsed: z.number() })),
  bytesUsed: z.number(),
  unreadable: z
    .array(z.object({ id: z.string(), folder: z.string(), problem: problemSchema }))
    .describe('Entries that are damaged or from a newer release. They are left alone.'),
});
export type HistoryPage = z.infer<typeof historyPageSchema>;

/** GET /api/jobs/:id/freshness */
export const freshnessSchema = z.object({
  change: z
    .string()
    .optional()
    .describe('How the files now differ from those that the plan was made from, if they do.'),
});
export type Freshness = z.infer<typeof freshnessSchema>;

/** POST /api/tickets: turns the address of a download into one that a browser can follow without the token. */
export const ticketSchema = z.strictObject({ url: z.string() });
export const issuedTicketSchema = ticketSchema.extend({
  guarded: z.int().optional().describe("How many cells got a `'` in front, so that a spreadsheet does not run them."),
});
export type IssuedTicket = z.infer<typeof issuedTicketSchema>;
