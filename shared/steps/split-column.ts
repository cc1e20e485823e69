import { z } from 'zod';
import { findColumn } from '../columns/header.ts';
import { withNewColumns } from '../columns/new-columns.ts';
import { columnSchema } from '../recipe/fields.ts';
import { always, defineStep } from './definition.ts';

export const splitColumn = defineStep({
  kind: 'row',
  schema: z
    .strictObject({
      op: z.literal('splitColumn'),
      column: columnSchema,
      separator: z.string().min(1).optional(),
      as: z.literal('name').optional().describe('In place of `separator`: a person’s first name and surname.'),
      names: z.array(z.string().min(1)).min(1).describe('Of the new columns. The last takes the rest.'),
    })
    .refine((step) => (step.separator === undefined) !== (step.as === undefined), 'needs either `separator` or `as`')
    .refine((step) => !step.as || step.names.length === 2, 'needs two `names` to divide a person’s name')
    .describe('Divides a column into new ones, which follow it.'),
  columns: (step) => [step.column],
  flaw: () => 'a name that could be divided in another way',
  shape: (step, table) => withNewColumns(table, step.names, findColumn(table, step.column) + 1),
  worksAlone: always,
});
