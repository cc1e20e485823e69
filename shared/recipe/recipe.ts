import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { GROUP_OPS, type Op, STEPS, whyNotAfter } from '../steps/index.ts';
import { nameFieldsSchema } from './name-fields.ts';
import { readSchema } from './read.ts';
import { keptRowSchema } from './row-content.ts';
import { groupSchema, selectSchema } from './select.ts';

export type { Op, Step, StepInput, StepOf } from '../steps/index.ts';

type StepSchema = (typeof STEPS)[Op]['schema'];
const stepSchemas = Object.values(STEPS).map(({ schema }) => schema) as [StepSchema, ...StepSchema[]];
export const stepSchema = z.discriminatedUnion('op', stepSchemas);

export const recipeSchema = z
  .strictObject({
    version: z.literal(1).describe('The format of the recipe.'),
    select: selectSchema.optional(),
    read: readSchema.optional(),
    readByFile: z
      .record(z.string(), readSchema)
      .optional()
      .describe('Corrections to `read` for single files, by path.'),
    workbooks: z
      .enum(['values', 'whole'])
      .optional()
      .describe(
        '`whole` changes an .xlsx or .xlsm itself. Otherwise its result is `name (result).xlsx`, with values only.',
      ),
    valuesOnly: z.array(z.string()).optional().describe('The paths of workbooks that `whole` does not apply to.'),
    group: groupSchema.optional(),
    sameColumns: z
      .array(z.array(z.string().min(1)))
      .optional()
      .describe('Groups of names that mean one column, in every step, file and list. `merge` uses the first name.'),
    keep: z.array(keptRowSchema).optional().describe('Rows that stay although a step would remove them.'),
    fields: nameFieldsSchema.optional(),
    steps: z.array(stepSchema).max(LIMITS.stepsPerRecipe).describe('They run in order. None just lists the files.'),
  })
  .superRefine(({ steps, select, group }, context) => {
    const ops = steps.map((step) => step.op);
    ops.forEach((op, index) => {
      const message = whyNotAfter(ops.slice(0, index), op);
      if (message) context.addIssue({ code: 'custom', path: ['steps', index], message });
    });
    if (select?.kind === 'folders' && !ops.every((op) => op === 'rename' || op === 'move')) {
      context.addIssue({ code: 'custom', path: ['select', 'kind'], message: 'folders can only be renamed or moved' });
    }
    if (group && !steps.some((step) => GROUP_OPS.includes(step.op))) {
      context.addIssue({ code: 'custom', path: ['group'], message: `needs one of the steps ${GROUP_OPS.join(', ')}` });
    }
  });

/** With every default filled in. */
export type Recipe = z.infer<typeof recipeSchema>;
/** As a person or a script writes it. */
export type RecipeInput = z.input<typeof recipeSchema>;
