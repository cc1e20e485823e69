import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { fileStepSchemas } from './file-steps.ts';
import { outputStepSchemas } from './output-steps.ts';
import { readSchema } from './read.ts';
import { rowStepSchemas } from './row-steps.ts';
import { groupSchema, selectSchema } from './select.ts';
import { GROUP_OPS, whyNotAfter } from './step-kinds.ts';

export const stepSchema = z.discriminatedUnion('op', [...rowStepSchemas, ...outputStepSchemas, ...fileStepSchemas]);
export type Step = z.infer<typeof stepSchema>;
export type StepInput = z.input<typeof stepSchema>;
export type Op = Step['op'];
export type StepOf<Name extends Op> = Extract<Step, { op: Name }>;

export const recipeSchema = z
  .strictObject({
    version: z.literal(1).describe('The format of the recipe.'),
    select: selectSchema.optional(),
    read: readSchema.optional(),
    readByFile: z
      .record(z.string(), readSchema)
      .optional()
      .describe('Corrections to `read` for single files, by path.'),
    group: groupSchema.optional(),
    steps: z.array(stepSchema).max(LIMITS.stepsPerRecipe).describe('They run in order. None just lists the files.'),
  })
  .superRefine(({ steps, group }, context) => {
    steps.forEach((step, index) => {
      const message = index > 0 && whyNotAfter(steps[index - 1].op, step.op);
      if (message) context.addIssue({ code: 'custom', path: ['steps', index], message });
    });
    if (group && !steps.some((step) => GROUP_OPS.includes(step.op))) {
      context.addIssue({ code: 'custom', path: ['group'], message: `needs one of the steps ${GROUP_OPS.join(', ')}` });
    }
  });

/** With every default filled in. */
export type Recipe = z.infer<typeof recipeSchema>;
/** As a person or a script writes it. */
export type RecipeInput = z.input<typeof recipeSchema>;
