import { type UseMutationResult, useMutation } from '@tanstack/react-query';
import { useRef } from 'react';
import type { ExamplesRequest, InferredRules } from '../../shared/api/advice.ts';
import type { Source } from '../../shared/api/common.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import type { RuleInput } from '../../shared/recipe/rules.ts';
import { inferRules } from '../api/sources.ts';
import { markAdded } from '../steps/controls/focus.ts';
import { useWorkspace } from '../steps/workspace-context.ts';
import { withField } from './fields/field-edits.ts';
import { withTypedName } from './rename-edits.ts';

export type Example = ExamplesRequest['examples'][number];

const MOST_EXAMPLES = 20;

// A recipe holds only rules. Their examples are remembered beside it, and no longer count once a rule is edited.
const remembered = new Map<string, { examples: Example[]; ask: InferredRules['ask'] }>();
const keyOf = (source: Source, rules: RuleInput[]): string =>
  JSON.stringify([source, rules.map((rule) => Object.entries(rule).sort())]);

export const examplesBehind = (source: Source, rules: RuleInput[]): Example[] =>
  rules.length === 0 ? [] : (remembered.get(keyOf(source, rules))?.examples ?? []);

export const questionBehind = (source: Source, rules: RuleInput[]): InferredRules['ask'] =>
  remembered.get(keyOf(source, rules))?.ask;

interface Lesson {
  example: Example;
  /** The earlier examples are forgotten. */
  afresh?: boolean;
}

/** Replaces a rename step's rules with ones that fit a further example. The result says whether any fit. */
export function useExamples(stepIndex: number): UseMutationResult<boolean, Error, Lesson> {
  const workspace = useWorkspace();
  const latest = useRef(workspace);
  latest.current = workspace;
  return useMutation({
    mutationFn: async ({ example, afresh }: Lesson) => {
      const { source, recipe: asked } = latest.current;
      const step = asked.steps[stepIndex];
      const earlier = afresh || step.op !== 'rename' ? [] : examplesBehind(source, step.rules);
      const examples = [...earlier.filter(({ path }) => path !== example.path), example].slice(-MOST_EXAMPLES);
      const { rules, fields, guess, ask } = await inferRules({
        source,
        select: asked.select,
        examples,
        documents: true,
      });
      if (!rules) return false;
      remembered.set(keyOf(source, rules), { examples, ask });
      // The person may have gone on editing while the rules were worked out.
      const { recipe, onChange } = latest.current;
      const current = recipe.steps[stepIndex];
      if (current?.op === 'rename') {
        // The field for a first example is about to go, and the keyboard's place with it.
        if (current.rules.length === 0) markAdded(rules[0]);
        const steps = recipe.steps.with(stepIndex, { ...current, rules, guess });
        const withFields = Object.entries(fields ?? {}).reduce<RecipeInput>(
          (changed, [name, field]) => withField(changed, name, field),
          { ...recipe, steps },
        );
        onChange(withTypedName(withFields, stepIndex, example.path, undefined));
      }
      return true;
    },
  });
}
