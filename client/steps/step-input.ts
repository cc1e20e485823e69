import type { Op, StepInput } from '../../shared/recipe/recipe.ts';
import type { RuleInput } from '../../shared/recipe/rules.ts';

export type StepInputOf<Name extends Op> = Extract<StepInput, { op: Name }>;

export type RuleName = RuleInput['rule'];
export type RuleInputOf<Name extends RuleName> = Extract<RuleInput, { rule: Name }>;
