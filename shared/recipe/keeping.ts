import { z } from 'zod';

/** The fields of a step that keeps one of several rows. */
export const keepingFields = {
  keep: z
    .enum(['first', 'last', 'fullest'])
    .default('first')
    .describe('Which row stays. `fullest` has the most cells filled, and is the first among equals.'),
  fill: z.boolean().default(false).describe('Its blank cells take the first value from the rows that go.'),
  across: z.enum(['file', 'all']).default('file').describe('Within each file, or over all in the order of `select`.'),
};
