import { z } from 'zod';
import { columnSchema } from '../recipe/fields.ts';
import { rowContentSchema } from '../recipe/row-content.ts';
import { defineStep } from './definition.ts';

const correctionSchema = z.strictObject({
  row: rowContentSchema,
  column: columnSchema,
  value: z.string().describe('The cell’s new text.'),
});

export const correct = defineStep({
  kind: 'row',
  schema: z
    .strictObject({
      op: z.literal('correct'),
      cells: z.array(correctionSchema).describe('One that fits no row is named in a note.'),
    })
    .describe('Sets single cells, in the rows that have exactly this content in the source or the combined file.'),
  alsoSees: () => ['header', 'footer'],
});
