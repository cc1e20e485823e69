import { z } from 'zod';
import { doesWithout, findColumns, unchanged } from '../columns/header.ts';
import { columnsSchema, optionalSchema } from '../recipe/fields.ts';
import { always, defineStep } from './definition.ts';

export const drop = defineStep({
  kind: 'row',
  schema: z
    .strictObject({
      op: z.literal('drop'),
      columns: columnsSchema.describe('The columns that go.'),
      optional: optionalSchema,
    })
    .describe('Removes columns.'),
  columns: (step) => step.columns,
  shape(step, table) {
    const going = findColumns(
      table,
      step.columns.filter((column) => !doesWithout(table, column, step.optional)),
    );
    return { columns: unchanged(table).filter(({ from }) => !going.includes(from)) };
  },
  worksAlone: always,
});
