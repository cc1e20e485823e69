import { z } from 'zod';
import { columnSchema } from '../recipe/fields.ts';
import { always, defineStep } from './definition.ts';

export const split = defineStep({
  kind: 'output',
  schema: z
    .strictObject({
      op: z.literal('split'),
      rows: z.int().min(1).optional().describe('Rows in each part.'),
      column: columnSchema.optional().describe('One part for each value of this column.'),
    })
    .refine((step) => (step.rows === undefined) !== (step.column === undefined), 'needs either `rows` or `column`')
    .describe('Splits each file into parts beside it, each with the header.'),
  columns: (step) => [step.column],
  readsRows: always,
  takesFedRows: true,
});
