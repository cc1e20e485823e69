import { z } from 'zod';
import { columnSchema, outputSchema } from '../recipe/fields.ts';
import { decimalField, fileDecidesField } from '../values/value-fields.ts';
import { always, defineStep, itsOutput } from './definition.ts';

export const total = defineStep({
  kind: 'output',
  schema: z
    .strictObject({
      op: z.literal('total'),
      output: outputSchema,
      by: z.array(columnSchema).describe('A row for each of their values. With none, one row for all.'),
      sum: z.array(columnSchema).optional().describe('The columns to add up, exactly.'),
      decimal: decimalField,
      fileDecides: fileDecidesField,
    })
    .describe('Counts rows and adds up amounts by group, over all the files.'),
  columns: (step) => [...step.by, ...(step.sum ?? [])],
  outputs: itsOutput,
  readsRows: always,
  needsEveryFile: always,
  takesFedRows: true,
});
