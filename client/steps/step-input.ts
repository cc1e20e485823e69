import type { Op, StepInput } from '../../shared/recipe/recipe.ts';
import type { RuleInput } from '../../shared/recipe/rules.ts';

export type StepInputOf<Name extends Op> = Extract<StepInput, { op: Name }>;

export type RuleName = RuleInput['rule'];
export type RuleInputOf<Name extends RuleName> = Extract<RuleInput, { rule: Name }>;

export interface FormProps<Name extends Op> {
  step: StepInputOf<Name>;
  /** Its place in the recipe, from 0. */
  index: number;
  /** Lays these fields over the step. */
  change(fields: Partial<StepInputOf<Name>>): void;
}

export interface RuleProps<Name extends RuleName> {
  rule: RuleInputOf<Name>;
  change(fields: Partial<RuleInputOf<Name>>): void;
}
