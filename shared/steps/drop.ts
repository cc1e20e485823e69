import { z } from 'zod';
import { findColumns, unchanged } from '../columns/header.ts';
import { columnsSchema } from '../recipe/fields.ts';
import { defineStep } from './definition.ts';

export const drop = defineStep({
  kind: 'row',
  schema: z
    .strictObject({ op: z.literal('drop'), columns: columnsSchema.describe('The columns that go.') })
    .describe('Removes columns.'),
  columns: (step) => step.columns,
  shape(step, table) {
    const going = findColumns(table, step.columns);
    return { columns: unchanged(table).filter(({ from }) => !going.includes(from)) };
  },
});
