import { z } from 'zod';
import { withNewColumns } from '../columns/new-columns.ts';
import { type Column, columnsSchema, matchSchema } from '../recipe/fields.ts';
import { listName, listSchema } from '../recipe/list.ts';
import { always, defineStep } from './definition.ts';

export const takenName = (column: Column): string => (typeof column === 'string' ? column : `List column ${column}`);

export const lookup = defineStep({
  kind: 'row',
  schema: z
    .strictObject({
      op: z.literal('lookup'),
      list: listSchema,
      columns: columnsSchema.describe('What to look for.'),
      listColumns: columnsSchema.optional().describe('Where to look. Those of the same names unless given.'),
      take: columnsSchema.describe('The list’s columns to add, from its first row that matches.'),
      names: z.array(z.string().min(1)).optional().describe('Other names for them.'),
      match: matchSchema,
    })
    .refine(
      (step) => (step.listColumns ?? step.columns).length === step.columns.length,
      'needs as many `listColumns` as `columns`',
    )
    .refine((step) => (step.names ?? step.take).length === step.take.length, 'needs as many `names` as `take` has')
    .describe('Adds columns from a list. A row with no match gets blanks, and is flagged.'),
  columns: (step) => step.columns,
  flaw: ({ list }) => `no match in ${listName(list)}`,
  lists: (step) => [step.list],
  shape: (step, table) => withNewColumns(table, step.names ?? step.take.map(takenName)),
  worksAlone: always,
});
