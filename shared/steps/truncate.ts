import { z } from 'zod';
import { seedSchema } from '../recipe/fields.ts';
import { always, defineStep } from './definition.ts';

const rows = (count: number): string => (count === 1 ? 'row' : `${count.toLocaleString('en')} rows`);

export const truncate = defineStep({
  kind: 'row',
  schema: z
    .strictObject({
      op: z.literal('truncate'),
      rows: z.int().min(0).describe('How many rows to keep. The header is not counted.'),
      from: z.enum(['start', 'end', 'random']).default('start').describe('Which rows. Their order is kept.'),
      seed: seedSchema.optional(),
    })
    .describe('Keeps a number of rows of each file.'),
  reason(step) {
    if (step.rows === 0) return 'No rows are kept';
    if (step.from === 'random') return `Not among the ${step.rows.toLocaleString('en')} picked at random`;
    return step.from === 'start' ? `After the first ${rows(step.rows)}` : `Before the last ${rows(step.rows)}`;
  },
  looksAhead: (step) => step.from !== 'start',
  worksAlone: always,
});
