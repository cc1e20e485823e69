import { z } from 'zod';
import { findColumn } from '../columns/header.ts';
import { columnSchema } from '../recipe/fields.ts';
import { writeSchema } from '../recipe/write.ts';
import { always, defineStep } from './definition.ts';

const wantedSchema = z
  .strictObject({ name: z.string(), column: columnSchema.optional(), value: z.string().optional() })
  .refine(
    ({ column, value }) => column === undefined || value === undefined,
    'takes a `column` or a `value`, not both',
  );

export const template = defineStep({
  kind: 'row',
  schema: z
    .strictObject({
      op: z.literal('template'),
      name: z.string().optional().describe('The template’s file. If it is among the files, it is left as it is.'),
      columns: z.array(wantedSchema).min(1).describe('In order. One without `column` or `value` is blank.'),
      write: writeSchema.optional().describe('As for `saveAs`. With it, lines above the header are left out.'),
    })
    .describe('Gives exactly the columns and the format that another system asks for, without totals or notes.'),
  columns: (step) => step.columns.map(({ column }) => column),
  alsoSees: () => ['header', 'footer'],
  reason: () => 'Not data, though an import would take it for that',
  shape: (step, table) => ({
    columns: step.columns.map(({ name, column, value }) =>
      column === undefined ? { name, value } : { name, from: findColumn(table, column) },
    ),
    dropsExtraCells: true,
  }),
  worksAlone: always,
});
