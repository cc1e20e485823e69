import { z } from 'zod';
import { ruleSchema } from './rules.ts';

const onClash = z
  .enum(['block', 'number'])
  .default('block')
  .describe('`number` gives `day.jpg`, `day (2).jpg`, skipping names in use.');
const to = z.string().min(1).describe('A folder, relative to the source or absolute. It may hold template tokens.');

const rename = z
  .strictObject({
    op: z.literal('rename'),
    rules: z.array(ruleSchema).describe('They run in order.'),
    onClash,
    skip: z.array(z.string()).optional().describe('Paths of files that keep their names.'),
    names: z.record(z.string(), z.string()).optional().describe('Whole new names by path, in place of the rules.'),
    keepTogether: z.boolean().default(false).describe('Files that share a stem (`a.jpg`, `a.xmp`) get one new stem.'),
  })
  .describe('Renames files.');

const move = z.strictObject({ op: z.literal('move'), to, onClash }).describe('Moves files into a folder.');
const copy = z.strictObject({ op: z.literal('copy'), to, onClash }).describe('Copies files into a folder.');
const trash = z
  .strictObject({ op: z.literal('trash') })
  .describe('Moves files to the job’s history, from where Undo brings them back.');

export const fileStepSchemas = [rename, move, copy, trash] as const;
export type FileStep = z.infer<(typeof fileStepSchemas)[number]>;
