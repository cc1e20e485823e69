import { z } from 'zod';
import { doesWithout, findColumn } from '../columns/header.ts';
import { columnSchema, optionalSchema } from '../recipe/fields.ts';
import { always, defineStep } from './definition.ts';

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
      optional: optionalSchema,
    })
    .describe('Keeps these columns, in this order. The rest go.'),
  columns: (step) =>
    step.columns.map((each) => (typeof each !== 'object' ? each : 'column' in each ? each.column : undefined)),
  shape: (step, table) => ({
    columns: step.columns.map((each) => {
      if (typeof each === 'object' && 'value' in each) return each;
      const { column, name } = typeof each === 'object' ? each : { column: each, name: undefined };
      if (doesWithout(table, column, step.optional)) return { name: name ?? String(column), value: '' };
      return { from: findColumn(table, column), name };
    }),
    dropsExtraCells: true,
  }),
  worksAlone: always,
});
