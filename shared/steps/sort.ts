import { z } from 'zod';
import { columnSchema, dateOrderSchema } from '../recipe/fields.ts';
import { always, defineStep } from './definition.ts';

const sortKey = z.strictObject({
  column: columnSchema,
  descending: z.boolean().default(false).describe('Largest, latest or Z first.'),
  as: z.enum(['text', 'number', 'date']).default('text').describe('Text is in natural order.'),
  order: dateOrderSchema.optional(),
  decimal: z.enum(['.', ',']).optional().describe('The decimal mark, where a number such as 1,234 reads both ways.'),
});

export const sort = defineStep({
  kind: 'row',
  schema: z
    .strictObject({ op: z.literal('sort'), by: z.array(sortKey).min(1).describe('The keys, most important first.') })
    .describe('Sorts the rows. Rows that tie keep their order.'),
  columns: (step) => step.by.map((by) => by.column),
  looksAhead: always,
  worksAlone: always,
});
