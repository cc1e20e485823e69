import type { z } from 'zod';
import { listSchema } from '../../shared/recipe/list.ts';
import { nameFieldSchema } from '../../shared/recipe/name-fields.ts';
import { readSchema } from '../../shared/recipe/read.ts';
import { type RecipeInput, recipeSchema, stepSchema } from '../../shared/recipe/recipe.ts';
import { ruleSchema } from '../../shared/recipe/rules.ts';
import { groupSchema, selectSchema } from '../../shared/recipe/select.ts';
import type { StepKind } from '../../shared/steps/definition.ts';
import { type Op, STEP_KINDS } from '../../shared/steps/index.ts';
import { describeFields, type Field, fieldList, fieldsOf, type Schema, toJson, variantsOf } from './field-list.ts';

const EXAMPLE: RecipeInput = {
  version: 1,
  select: { include: ['*.csv'] },
  steps: [
    { op: 'suppress', list: { path: 'unsubscribed.csv' }, columns: ['email'] },
    { op: 'dedupe', columns: ['email'], across: 'all' },
    { op: 'truncate', rows: 200 },
  ],
};

const STEP_SECTIONS: Record<StepKind, [title: string, lead: string]> = {
  row: ['Row steps', 'They can be chained, and followed by one step that makes new files, or by file steps.'],
  output: [
    'Steps that make new files',
    'They leave their inputs as they are. Only `merge` can be followed: by row steps, and last by `split` or `total`.',
  ],
  file: ['File steps', 'Only file steps can follow one, and none can follow `trash`.'],
};

/** A step, a rule or a way to group, under the value of the field that tells it from the others. */
interface Variant {
  name: string;
  description?: string;
  fields: Field[];
}

function variantsBy(tag: string, schema: z.ZodType): Variant[] {
  return variantsOf(toJson(schema)).map((variant) => {
    const { [tag]: told, ...properties } = Object.fromEntries(fieldsOf(variant));
    const fields = describeFields({ ...variant, properties });
    return { name: String(told.const), description: variant.description, fields };
  });
}

/** The explained fields that several variants have word for word. A name stands for one of them only. */
function commonFields(variants: Variant[]): Field[] {
  const all = variants.flatMap(({ fields }) => fields).filter(({ item }) => item.includes('): '));
  const repeats = all.filter((field, at) => all.findIndex(({ item }) => item === field.item) < at);
  return repeats.filter((field, at) => repeats.findIndex(({ label }) => label === field.label) === at);
}

function variantSections(variants: Variant[], common: Field[]): string[] {
  const isCommon = (field: Field): boolean => common.some(({ item }) => item === field.item);
  return variants.flatMap(({ name, description = '', fields }) => {
    const labels = fields.filter(isCommon).map(({ label }) => label);
    const takes = labels.length > 0 ? ` [Takes](#common-fields) ${labels.join(', ')}.` : '';
    return [`### \`${name}\``, description + takes, fieldList(fields.filter((field) => !isCommon(field)))];
  });
}

/** A part with several forms gets the fields of all, none of them required. */
function section(title: string, schema: z.ZodType): string[] {
  const json = toJson(schema);
  const merged: Schema = { properties: Object.fromEntries(variantsOf(json).flatMap(fieldsOf)) };
  return [`## ${title}`, json.description ?? '', fieldList(describeFields(json.properties ? json : merged))];
}

/** The whole of docs/recipes.md. */
export function recipeReference(): string {
  const [steps, rules] = [variantsBy('op', stepSchema), variantsBy('rule', ruleSchema)];
  const common = commonFields([...steps, ...rules]);
  const example = EXAMPLE.steps.map((step) => `    ${JSON.stringify(step)}`).join(',\n');
  const blocks = [
    '# Recipe reference',
    '<!-- Written by `npm run docs` from the schemas in shared/. Change those, not this file. -->',
    'A recipe is a JSON file that says which files to take and what to do with them. The page exports and imports ' +
      'recipes, and [the command line and the API](automation.md) run them. An unknown field is refused.',
    `\`\`\`json\n{\n  "version": 1,\n  "select": ${JSON.stringify(EXAMPLE.select)},\n  "steps": [\n${example}\n  ]\n}\n\`\`\``,
    'Below, a **bold** field is required, a **bold** value is the default, and `[]` marks an array. A column is a ' +
      'header name, or a number from 1. A step’s heading is its `op`, and a rename rule’s its `rule`.',
    fieldList(describeFields(toJson(recipeSchema))),
    ...section('select', selectSchema),
    ...section('read', readSchema),
    '## group',
    toJson(groupSchema).description,
    variantsBy('by', groupSchema)
      .map(({ name, fields }) => `- \`"by": "${name}"\`\n${fieldList(fields).replace(/^/gm, '  ')}`)
      .join('\n'),
    ...section('Lists', listSchema),
    ...section('fields', nameFieldSchema),
    '## Common fields',
    fieldList(common),
    ...Object.entries(STEP_SECTIONS).flatMap(([kind, [title, lead]]) => {
      const ofKind = steps.filter(({ name }) => STEP_KINDS[name as Op] === kind);
      return [`## ${title}`, lead, ...variantSections(ofKind, common)];
    }),
    '## Rename rules',
    ...variantSections(rules, common),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
