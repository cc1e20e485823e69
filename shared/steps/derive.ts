import { z } from 'zod';
import { withNewColumns } from '../columns/new-columns.ts';
import { inputsOf } from '../formula/run.ts';
import { formulaSchema } from '../recipe/formula.ts';
import { always, defineStep } from './definition.ts';

export const derive = defineStep({
  kind: 'row',
  schema: z
    .strictObject({
      op: z.literal('derive'),
      name: z.string().min(1),
      formula: formulaSchema.min(1),
      rivals: z
        .array(formulaSchema)
        .max(10)
        .optional()
        .describe('Others that fit the examples. A row that one disputes is flagged.'),
    })
    .describe('Adds a column made from others. `POST /api/column-by-example` makes this step.'),
  columns: ({ formula, rivals = [] }) => inputsOf([formula, ...rivals]),
  shape: (step, table) => withNewColumns(table, [step.name]),
  flaw: ({ name }) => `a “${name}” that is blank or a guess`,
  worksAlone: always,
});
