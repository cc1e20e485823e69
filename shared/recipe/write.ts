import { z } from 'zod';

/** How a text file is saved. */
export const writeFields = {
  delimiter: z
    .string()
    .regex(/^[\t -!#-/:-@[-`{-~]$/, 'must be a tab, a space, or a mark such as , ; or |')
    .optional()
    .describe('The separator. As it was unless given.'),
  encoding: z.string().min(1).optional().describe('Such as `utf-8` or `windows-1252`. As it was unless given.'),
  mark: z.boolean().optional().describe('Start UTF-8 with a byte-order mark, which Excel needs to show accents.'),
  lineEnd: z.enum(['\r\n', '\n']).optional().describe('As it was unless given.'),
};

export const writeSchema = z.strictObject(writeFields);
export type Write = z.infer<typeof writeSchema>;
