import { z } from 'zod';
import { findColumn, unchanged } from '../columns/header.ts';
import { columnSchema } from '../recipe/fields.ts';
import { defineStep } from './definition.ts';

export const label = defineStep({
  kind: 'row',
  schema: z
    .strictObject({
      op: z.literal('label'),
      column: columnSchema,
      name: z.string().min(1).describe('Its new heading.'),
    })
    .describe('Renames a column where it stands.'),
  columns: (step) => [step.column],
  shape(step, table) {
    const renamed = findColumn(table, step.column);
    return { columns: unchanged(table).map(({ from }) => (from === renamed ? { from, name: step.name } : { from })) };
  },
});
