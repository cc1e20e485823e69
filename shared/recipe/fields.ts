import { z } from 'zod';
import { compilePattern } from './pattern.ts';

export const columnSchema = z.union([z.string().min(1), z.int().min(1)]).describe('A header name, or a number from 1.');
export type Column = z.infer<typeof columnSchema>;

export const columnsSchema = z.array(columnSchema).min(1);

export const matchSchema = z
  .enum(['loose', 'exact'])
  .default('loose')
  .describe('`loose` ignores capitals, Unicode composition, invisible characters and spaces at both ends.');
export type Match = z.infer<typeof matchSchema>;

export const dateOrderSchema = z.enum(['dmy', 'mdy']).describe('How to read a date such as 03.04.2021.');
export type DateOrder = z.infer<typeof dateOrderSchema>;

export const seedSchema = z.int().describe('The same seed gives the same random choice.');

function reportBadPattern(source: string, context: z.RefinementCtx, path: string[]): void {
  try {
    compilePattern(source, '');
  } catch (error) {
    const cause = String(error).split(': ').at(-1)?.toLowerCase();
    context.addIssue({ code: 'custom', path, message: `“${source}” is not a regular expression: ${cause}` });
  }
}

export const patternSchema = z
  .string()
  .min(1)
  .superRefine((source, context) => reportBadPattern(source, context, []));

/** What the `replace` step and the `replace` rule share. */
export const findFields = {
  find: z.string().min(1).describe('The text to look for.'),
  with: z.string().describe('The text to put in. With `regex`, `$1` stands for the first group.'),
  regex: z.boolean().default(false).describe('Read `find` as a regular expression.'),
  matchCase: z.boolean().default(false).describe('Tell capitals from small letters.'),
};

export function checkFind(fields: { find: string; regex: boolean }, context: z.RefinementCtx): void {
  if (fields.regex) reportBadPattern(fields.find, context, ['find']);
}

export const outputSchema = z
  .string()
  .min(1)
  .describe('A path in the source folder. `{group}` is the group’s shared name.');

export const folderSchema = z
  .string()
  .min(1)
  .describe('A folder, relative to the source or absolute. It may hold template tokens.');

export const onClashSchema = z
  .enum(['block', 'number'])
  .default('block')
  .describe('`number` gives `day.jpg`, `day (2).jpg`, skipping names in use.');

export const optionalSchema = z
  .array(z.string())
  .optional()
  .describe('Names among them that a file may lack, with a warning.');
