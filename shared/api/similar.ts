import { z } from 'zod';
import { KIND_NAMES } from '../columns/kinds.ts';
import { pageFields } from './common.ts';

/** In the order in which a plan stores its groups. */
export const GROUP_LEVELS = ['likely', 'decided', 'sure'] as const;
export type GroupLevel = (typeof GROUP_LEVELS)[number];

const heldSchema = z.object({
  column: z.union([z.string(), z.int()]),
  kind: z.enum(KIND_NAMES),
  isUnique: z.boolean().optional().describe('It differs on every row, as an ID does, and so tells nothing.'),
});
export type Held = z.infer<typeof heldSchema>;

/** What a `similar` step found. */
export const likenessSchema = z.object({
  groups: z.record(z.enum(GROUP_LEVELS), z.int()),
  holds: z.array(heldSchema).describe('What each column was taken to hold.'),
  listHolds: z.array(heldSchema).optional(),
});
export type Likeness = z.infer<typeof likenessSchema>;

const groupRowSchema = z.object({
  path: z.string().describe('Its file, or the name of the list.'),
  sheetRow: z.number(),
  onList: z.boolean().optional(),
  key: z.string().describe('Stands for the row’s content in the step’s `decisions`.'),
  person: z.int().describe('Rows of a group with the same number are one person for sure, or by a decision.'),
  removed: z.boolean(),
  cells: z.array(z.string().nullable()).describe('Null where its file has no such column.'),
  why: z.string().optional().describe('How it is like a row above it.'),
  doubt: z.string().optional().describe('Why that is not sure.'),
});
export type GroupRow = z.infer<typeof groupRowSchema>;

const groupSchema = z.object({
  level: z.enum(GROUP_LEVELS),
  columns: z.array(z.string()),
  rows: z.array(groupRowSchema),
});
export type Group = z.infer<typeof groupSchema>;

/** GET /api/jobs/:id/similar */
export const groupsQuerySchema = z.object({
  step: z.coerce.number().int().min(0).optional().describe('From 0. The first `similar` step unless given.'),
  show: z.enum(GROUP_LEVELS).default('likely'),
  ...pageFields,
});
export type GroupsQuery = z.infer<typeof groupsQuerySchema>;

export const groupsPageSchema = z.object({ total: z.int(), items: z.array(groupSchema) });
export type GroupsPage = z.infer<typeof groupsPageSchema>;
