import { z } from 'zod';
import { withNewColumns } from '../columns/new-columns.ts';
import { columnsSchema } from '../recipe/fields.ts';
import { always, defineStep } from './definition.ts';

export const joinColumns = defineStep({
  kind: 'row',
  schema: z
    .strictObject({
      op: z.literal('joinColumns'),
      columns: columnsSchema,
      separator: z.string(),
      name: z.string().min(1),
    })
    .describe('Adds a column that holds the text of others. Blank cells are passed over.'),
  columns: (step) => step.columns,
  shape: (step, table) => withNewColumns(table, [step.name]),
  worksAlone: always,
});
