import type { NameField, NameFields } from '../../../shared/recipe/name-fields.ts';
import type { RecipeInput, StepInput } from '../../../shared/recipe/recipe.ts';

/** What a field's value goes into. */
export type Use = 'name' | 'folder';

export const tokenOf = (name: string): string => `{@${name}}`;

const textsOf = (step: StepInput): string[] =>
  step.op === 'rename'
    ? [JSON.stringify([step.rules, step.guess])]
    : step.op === 'move' || step.op === 'copy'
      ? [step.to]
      : [];

export const isUsedIn = (text: string, name: string): boolean =>
  text.includes(tokenOf(name)) || text.includes(`{@${name}:`);

/** A field stays while its token is cut and pasted, but is not run or saved unless some step uses it. */
export function withUsedFields(recipe: RecipeInput, change = (field: NameField): NameField => field): RecipeInput {
  if (!recipe.fields) return recipe;
  const texts = recipe.steps.flatMap(textsOf);
  const used = Object.entries(recipe.fields).filter(([name]) => texts.some((text) => isUsedIn(text, name)));
  const hasTokens = texts.some((text) => text.includes('{@'));
  return {
    ...recipe,
    fields: hasTokens ? Object.fromEntries(used.map(([name, field]) => [name, change(field)])) : undefined,
  };
}

export const withDocuments = (recipe: RecipeInput, isOn = true): RecipeInput => ({
  ...recipe,
  read: { ...recipe.read, documents: isOn },
});

export function withField(recipe: RecipeInput, name: string, field: NameField): RecipeInput {
  const changed = { ...recipe, fields: { ...recipe.fields, [name]: field } };
  return 'list' in field ? changed : withDocuments(changed);
}

/** A name that a token can hold, and that no other field has. */
export function freeName(wanted: string, fields: NameFields = {}): string {
  const plain = wanted.replace(/[{}:"\\]/g, '').trim() || 'value';
  let name = plain;
  for (let number = 2; Object.hasOwn(fields, name); number++) name = `${plain} ${number}`;
  return name;
}

export function withTypedValue(recipe: RecipeInput, name: string, path: string, value: string): RecipeInput {
  const field = (recipe.fields as NameFields)[name];
  const { [path]: _, ...others } = field.typed ?? {};
  const typed = value.trim() ? { ...others, [path]: value } : others;
  return withField(recipe, name, { ...field, typed: Object.keys(typed).length > 0 ? typed : undefined });
}

function inName(steps: StepInput[], token: string): StepInput[] {
  const index = steps.findLastIndex(({ op }) => op === 'rename');
  const step = steps[index];
  if (step?.op !== 'rename') return [...steps, { op: 'rename', rules: [{ rule: 'template', text: token }] }];
  const place = step.rules.findLastIndex(({ rule }) => rule === 'template');
  const rule = step.rules[place];
  const rules =
    rule?.rule === 'template'
      ? step.rules.with(place, { ...rule, text: `${rule.text.trimEnd()} ${token}`.trimStart() })
      : [...step.rules, { rule: 'template' as const, text: step.rules.length > 0 ? `{name} ${token}` : token }];
  return steps.with(index, { ...step, rules, guess: undefined });
}

function inFolder(steps: StepInput[], token: string): StepInput[] {
  const index = steps.findLastIndex(({ op }) => op === 'move' || op === 'copy');
  const step = steps[index];
  if (step?.op === 'move' || step?.op === 'copy')
    return steps.with(index, { ...step, to: step.to ? `${step.to}/${token}` : token });
  // A step that has no rule yet would hold up the preview.
  const others = steps.filter((other) => other.op !== 'rename' || other.rules.length > 0 || other.names);
  return [...others, { op: 'move', to: token }];
}

/** Puts a field at the end of the new name, or makes it the innermost folder. */
export const withToken = (recipe: RecipeInput, name: string, use: Use): RecipeInput => ({
  ...recipe,
  steps: (use === 'name' ? inName : inFolder)(recipe.steps, tokenOf(name)),
});
