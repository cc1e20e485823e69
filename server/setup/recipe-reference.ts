import { z } from 'zod';
import { listSchema } from '../../shared/recipe/list.ts';
import { nameFieldSchema, nameFieldsSchema } from '../../shared/recipe/name-fields.ts';
import { readSchema } from '../../shared/recipe/read.ts';
import { type RecipeInput, recipeSchema, stepSchema } from '../../shared/recipe/recipe.ts';
import { ruleSchema } from '../../shared/recipe/rules.ts';
import { groupSchema, selectSchema } from '../../shared/recipe/select.ts';
import type { StepKind } from '../../shared/steps/definition.ts';
import { type Op, STEP_KINDS } from '../../shared/steps/index.ts';

type Schema = z.core.JSONSchema.JSONSchema;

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
    'They leave their inputs as they are. Only `merge` can be followed: by row steps, and last by `split`.',
  ],
  file: ['File steps', 'Only file steps can follow one, and none can follow `trash`.'],
};

const toJson = (schema: z.ZodType): Schema => z.toJSONSchema(schema, { io: 'input' });
const code = (value: unknown): string => `\`${JSON.stringify(value)}\``;
const variantsOf = (schema: Schema): Schema[] => schema.oneOf ?? schema.anyOf ?? [];
const fieldsOf = (schema: Schema): [string, Schema][] => Object.entries(schema.properties ?? {}) as [string, Schema][];
const tagOf = (variant: Schema, tag: string): string => String(Object.fromEntries(fieldsOf(variant))[tag].const);
const shapeOf = ({ description: _, $schema: __, ...shape }: Schema): string => JSON.stringify(shape);

/** Parts with a section of their own are linked to, wherever they are used. */
const LINKS = new Map(
  Object.entries({
    '[select](#select)': selectSchema,
    '[read](#read)': readSchema,
    '[group](#group)': groupSchema,
    '[fields](#fields)': nameFieldsSchema,
    '[list](#lists)': listSchema,
    '[step](#row-steps)': stepSchema,
    '[rule](#rename-rules)': ruleSchema,
  }).map(([link, schema]) => [shapeOf(toJson(schema)), link]),
);

function rangeOf({ minimum, maximum }: Schema): string {
  const from = minimum !== undefined && minimum > Number.MIN_SAFE_INTEGER ? ` from ${minimum}` : '';
  return maximum !== undefined && maximum < Number.MAX_SAFE_INTEGER ? `${from} to ${maximum}` : from;
}

function valueWords(schema: Schema): string {
  const link = LINKS.get(shapeOf(schema));
  if (link) return link;
  if (schema.const !== undefined) return code(schema.const);
  if (schema.enum) return schema.enum.map(code).join(', ');
  if (variantsOf(schema).length > 0) return variantsOf(schema).map(valueWords).join(' or ');
  switch (schema.type) {
    case 'string':
      return schema.format === 'date' ? '`"YYYY-MM-DD"`' : 'text';
    case 'boolean':
      return '`true`, `false`';
    case 'integer':
      return `whole number${rangeOf(schema)}`;
    case 'number':
      return `number${rangeOf(schema)}`;
    case 'array':
      return `array of ${valueWords(schema.items as Schema)}`;
    case 'object':
      if (!schema.properties) return `object of ${valueWords(schema.additionalProperties as Schema)}`;
      return `\`{${Object.keys(schema.properties).join(', ')}}\``;
    default:
      throw new Error(`The reference has no words for ${JSON.stringify(schema)}.`);
  }
}

function rowsOf(schema: Schema, prefix: string): string[][] {
  return fieldsOf(schema).flatMap(([name, field]) => {
    const fallback = field.default === undefined ? '' : code(field.default);
    const unlessGiven = schema.required?.includes(name) ? 'required' : fallback;
    const items = field.items as Schema | undefined;
    const inner = items?.properties ? rowsOf(items, `${prefix}${name}[].`) : [];
    return [[`\`${prefix}${name}\``, valueWords(field), unlessGiven, field.description ?? ''], ...inner];
  });
}

function table(schema: Schema, tag?: string): string {
  const rows = rowsOf(schema, '').filter(([name]) => name !== `\`${tag}\``);
  if (rows.length === 0) return 'It has no options.';
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(['Field', 'Value', 'Default', 'Meaning']), '|---|---|---|---|', ...rows.map(line)].join('\n');
}

function variantSections(variants: Schema[], tag: string): string[] {
  return variants.flatMap((variant) => [
    `### \`"${tag}": "${tagOf(variant, tag)}"\``,
    variant.description ?? '',
    table(variant, tag),
  ]);
}

function section(title: string, schema: z.ZodType, body: (json: Schema) => string | string[]): string[] {
  const json = toJson(schema);
  return [`## ${title}`, json.description ?? '', body(json)].flat();
}

function stepSections(): string[] {
  const steps = variantsOf(toJson(stepSchema));
  const kindOf = (step: Schema): StepKind => STEP_KINDS[tagOf(step, 'op') as Op];
  return Object.entries(STEP_SECTIONS).flatMap(([kind, [title, lead]]) => {
    const ofKind = steps.filter((step) => kindOf(step) === kind);
    return [`## ${title}`, lead, ...variantSections(ofKind, 'op')];
  });
}

/** The whole of docs/recipes.md. */
export function recipeReference(): string {
  const steps = EXAMPLE.steps.map((step) => `    ${JSON.stringify(step)}`).join(',\n');
  const blocks = [
    '# Recipe reference',
    '<!-- Written by `npm run docs` from the schemas in shared/. Change those, not this file. -->',
    'A recipe is a JSON file that says which files to take and what to do with them. The page exports and imports ' +
      'recipes, and [the command line and the API](automation.md) run them. An unknown field is refused.',
    `\`\`\`json\n{\n  "version": 1,\n  "select": ${JSON.stringify(EXAMPLE.select)},\n  "steps": [\n${steps}\n  ]\n}\n\`\`\``,
    table(toJson(recipeSchema)),
    'A column is a header name, or a number from 1. Names and values are compared loosely unless a step has ' +
      '`"match": "exact"`. Neither way takes `007` for `7`, or `é` for `e`.',
    ...section('select', selectSchema, table),
    ...section('read', readSchema, table),
    ...section('group', groupSchema, (json) => variantSections(variantsOf(json), 'by')),
    ...section('Lists', listSchema, (json) =>
      table({ properties: Object.fromEntries(variantsOf(json).flatMap(fieldsOf)) }),
    ),
    ...section('fields', nameFieldSchema, (json) =>
      table({ properties: Object.fromEntries(variantsOf(json).flatMap(fieldsOf)) }),
    ),
    ...stepSections(),
    ...section('Rename rules', ruleSchema, (json) => variantSections(variantsOf(json), 'rule')),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
