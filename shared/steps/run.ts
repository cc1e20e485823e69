import { z } from 'zod';
import { outputSchema } from '../recipe/fields.ts';
import { always, defineStep, itsOutput } from './definition.ts';

export const run = defineStep({
  kind: 'output',
  schema: z
    .strictObject({
      op: z.literal('run'),
      output: outputSchema,
      program: z.string().min(1).describe('An entry of `programs.json`.'),
    })
    .describe('Runs a program on each file or group at Apply: `files,exitCode,output`.'),
  outputs: itsOutput,
  needsEveryFile: always,
  takesGroups: true,
});
