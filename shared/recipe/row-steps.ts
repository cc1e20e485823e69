import { z } from 'zod';
import {
  checkFind,
  columnSchema,
  columnsSchema,
  dateOrderSchema,
  findFields,
  matchSchema,
  patternSchema,
  seedSchema,
} from './fields.ts';
import { listSchema } from './list.ts';

const truncate = z
  .strictObject({
    op: z.literal('truncate'),
    rows: z.int().min(0).describe('How many rows to keep. The header is not counted.'),
    from: z.enum(['start', 'end', 'random']).default('start').describe('Which rows. Their order is kept.'),
    seed: seedSchema.optional(),
  })
  .describe('Keeps a number of rows of each file.');

const suppress = z
  .strictObject({
    op: z.literal('suppress'),
    list: listSchema.describe('Values, their MD5 or SHA-256 hashes in hex, or `@domain` entries.'),
    columns: columnsSchema.optional().describe('The columns to compare. Whole rows unless given.'),
    listColumns: columnsSchema.optional().describe('Unless given: the list’s only column, or those of the same names.'),
    match: matchSchema,
    keep: z.enum(['unlisted', 'listed']).default('unlisted').describe('Which rows stay.'),
  })
  .describe('Removes the rows that are on a list.');

const dedupe = z
  .strictObject({
    op: z.literal('dedupe'),
    columns: columnsSchema.optional().describe('The key. The whole row unless given.'),
    match: matchSchema,
    keep: z.enum(['first', 'last']).default('first').describe('Which of the repeated rows stays.'),
    across: z.enum(['file', 'all']).default('file').describe('Within each file, or over all in the order of `select`.'),
    blanks: z.enum(['keep', 'match']).default('keep').describe('With `keep`, a blank key is never a duplicate.'),
  })
  .describe('Removes repeated rows and keeps the order of the rest.');

const filter = z
  .strictObject({
    op: z.literal('filter'),
    action: z.enum(['remove', 'keep']).describe('What happens to the rows that pass the test.'),
    column: columnSchema.optional().describe('Any cell unless given; `blank` then means every cell.'),
    test: z
      .union(
        [
          z.strictObject({ contains: listSchema }),
          z.strictObject({ regex: patternSchema }),
          z.strictObject({ repeats: z.int().min(2).max(1000) }),
          z.strictObject({ is: z.enum(['blank', 'uneven', 'invalid-email']) }),
        ],
        'must be {contains: list}, {regex}, {repeats} or {is: "blank" | "uneven" | "invalid-email"}',
      )
      .describe('`{contains: list}`, `{regex}`, `{repeats: 3}`, or `{is}` with `blank`, `uneven` or `invalid-email`.'),
  })
  .describe('Removes or keeps the rows that pass a test.');

const sortKey = z.strictObject({
  column: columnSchema,
  descending: z.boolean().default(false).describe('Largest, latest or Z first.'),
  as: z.enum(['text', 'number', 'date']).default('text').describe('Text is in natural order.'),
  order: dateOrderSchema.optional(),
  decimal: z.enum(['.', ',']).optional().describe('The decimal mark, where a number such as 1,234 reads both ways.'),
});

const sort = z
  .strictObject({ op: z.literal('sort'), by: z.array(sortKey).min(1).describe('The keys, most important first.') })
  .describe('Sorts the rows. Rows that tie keep their order.');

const replace = z
  .strictObject({
    op: z.literal('replace'),
    ...findFields,
    column: columnSchema.optional().describe('Every cell unless given.'),
    at: z
      .enum(['match', 'start', 'end'])
      .default('match')
      .describe('`start` and `end` leave the found text, and add `with` to that end of its cell or line.'),
  })
  .superRefine(checkFind)
  .describe('Replaces text. Only changed cells are rewritten.');

export const rowStepSchemas = [truncate, suppress, dedupe, filter, sort, replace] as const;
export type RowStep = z.infer<(typeof rowStepSchemas)[number]>;
