import { z } from 'zod';
import { doesWithout, findColumn, unchanged } from '../columns/header.ts';
import { columnSchema, optionalSchema } from '../recipe/fields.ts';
import { always, defineStep } from './definition.ts';

export const label = defineStep({
  kind: 'row',
  schema: z
    .strictObject({
      op: z.literal('label'),
      column: columnSchema,
      name: z.string().min(1).describe('Its new heading.'),
      optional: optionalSchema.describe('With `column` in it, a file may lack that column, with a warning.'),
    })
    .describe('Renames a column where it stands.'),
  columns: (step) => [step.column],
  shape(step, table) {
    const renamed = doesWithout(table, step.column, step.optional) ? undefined : findColumn(table, step.column);
    return { columns: unchanged(table).map(({ from }) => (from === renamed ? { from, name: step.name } : { from })) };
  },
  worksAlone: always,
});
