import { z } from 'zod';
import { columnSchema, columnsSchema, matchSchema } from './fields.ts';
import { listSchema } from './list.ts';

const output = z.string().min(1).describe('A path in the source folder. `{group}` is the group’s shared name.');

const merge = z
  .strictObject({
    op: z.literal('merge'),
    output,
    sourceColumn: z.string().min(1).optional().describe('The name of a last column that holds each row’s file.'),
  })
  .describe('Combines files under one header, with columns lined up by name.');

const split = z
  .strictObject({
    op: z.literal('split'),
    rows: z.int().min(1).optional().describe('Rows in each part.'),
    column: columnSchema.optional().describe('One part for each value of this column.'),
  })
  .refine((step) => (step.rows === undefined) !== (step.column === undefined), 'needs either `rows` or `column`')
  .describe('Splits each file into parts beside it, each with the header.');

const count = z
  .strictObject({
    op: z.literal('count'),
    output,
    terms: listSchema.describe('The terms to count.'),
    prefix: z.string().optional().describe('Text that must stand directly before a term.'),
    wholeWord: z.boolean().default(true).describe('Leave out a term that is part of a longer word.'),
    matchCase: z.boolean().default(false).describe('Tell capitals from small letters.'),
    linesOutput: output.optional().describe('A second report, `term,file,line,text`.'),
  })
  .describe('Counts terms in all the files: `term,count`.');

const words = z
  .strictObject({ op: z.literal('words'), output })
  .describe('Counts every word, most frequent first: `word,count`.');

const compare = z
  .strictObject({
    op: z.literal('compare'),
    output,
    by: z.enum(['words', 'rows']).describe('Texts word by word, or tables row by row.'),
    columns: columnsSchema.optional().describe('The key of a row. The whole row unless given.'),
    match: matchSchema,
  })
  .describe('Lists the differences between two files, or within each pair.');

const check = z
  .strictObject({ op: z.literal('check'), output })
  .describe('Lists damaged and uneven rows: `file,line,problem`.');

const list = z
  .strictObject({ op: z.literal('list'), output })
  .describe('Lists the files: `file,bytes,modified,group`.');

const run = z
  .strictObject({ op: z.literal('run'), output, program: z.string().min(1).describe('An entry of `programs.json`.') })
  .describe('Runs a program on each file or group at Apply: `files,exitCode,output`.');

export const outputStepSchemas = [merge, split, count, words, compare, check, list, run] as const;
export type OutputStep = z.infer<(typeof outputStepSchemas)[number]>;
