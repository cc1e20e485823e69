import { z } from 'zod';
import { findColumn } from '../columns/header.ts';
import { columnSchema } from '../recipe/fields.ts';
import { defineStep } from './definition.ts';

const pickedSchema = z.union(
  [
    columnSchema,
    z.strictObject({ column: columnSchema, name: z.string() }),
    z.strictObject({ name: z.string(), value: z.string() }),
  ],
  'must be a column, {column, name} or {name, value}',
);

export const pick = defineStep({
  kind: 'row',
  schema: z
    .strictObject({
      op: z.literal('pick'),
      columns: z
        .array(pickedSchema)
        .min(1)
        .describe('In order: a column, `{column, name}` to rename it, or `{name, value}` for a fixed text.'),
    })
    .describe('Keeps these columns, in this order. The rest go.'),
  columns: (step) =>
    step.columns.map((each) => (typeof each !== 'object' ? each : 'column' in each ? each.column : undefined)),
  shape: (step, table) => ({
    columns: step.columns.map((each) => {
      if (typeof each !== 'object') return { from: findColumn(table, each) };
      return 'column' in each ? { from: findColumn(table, each.column), name: each.name } : each;
    }),
    dropsExtraCells: true,
  }),
});
