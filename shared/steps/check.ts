import { z } from 'zod';
import { outputSchema } from '../recipe/fields.ts';
import { always, defineStep, itsOutput } from './definition.ts';

export const check = defineStep({
  kind: 'output',
  schema: z
    .strictObject({
      op: z.literal('check'),
      output: outputSchema,
      inWords: z.boolean().optional().describe('Adds a column that says each problem in words.'),
    })
    .describe('Lists damaged and uneven rows: `file,line,problem`.'),
  outputs: itsOutput,
  readsRows: always,
});
