import { z } from 'zod';
import { outputSchema } from '../recipe/fields.ts';
import { always, defineStep, itsOutput } from './definition.ts';

export const merge = defineStep({
  kind: 'output',
  schema: z
    .strictObject({
      op: z.literal('merge'),
      output: outputSchema,
      sourceColumn: z.string().min(1).optional().describe('The name of a last column that holds each row’s file.'),
    })
    .describe('Combines files under one header, with columns lined up by name.'),
  outputs: itsOutput,
  readsRows: always,
  needsEveryFile: always,
  takesGroups: true,
  feedsSteps: true,
});
