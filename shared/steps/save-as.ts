import { z } from 'zod';
import { writeFields } from '../recipe/write.ts';
import { defineStep } from './definition.ts';

export const saveAs = defineStep({
  kind: 'row',
  schema: z
    .strictObject({ op: z.literal('saveAs'), ...writeFields })
    .describe('Writes tables with another separator or encoding. A workbook gives `name (result).csv`.'),
});
