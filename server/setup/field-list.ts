import { z } from 'zod';
import { columnSchema } from '../../shared/recipe/fields.ts';
import { listSchema } from '../../shared/recipe/list.ts';
import { nameFieldsSchema } from '../../shared/recipe/name-fields.ts';
import { readSchema } from '../../shared/recipe/read.ts';
import { stepSchema } from '../../shared/recipe/recipe.ts';
import { ruleSchema } from '../../shared/recipe/rules.ts';
import { groupSchema, selectSchema } from '../../shared/recipe/select.ts';

export type Schema = z.core.JSONSchema.JSONSchema;

export const toJson = (schema: z.ZodType): Schema => z.toJSONSchema(schema, { io: 'input' });
export const variantsOf = (schema: Schema): Schema[] => schema.oneOf ?? schema.anyOf ?? [];
export const fieldsOf = (schema: Schema): [string, Schema][] =>
  Object.entries(schema.properties ?? {}) as [string, Schema][];
const code = (value: unknown): string => `\`${JSON.stringify(value)}\``;
const shapeOf = ({ description: _, $schema: __, ...shape }: Schema): string => JSON.stringify(shape);

/** Parts that the page explains once, and only names wherever they are used. */
const PARTS = new Map(
  Object.entries({
    column: columnSchema,
    '[select](#select)': selectSchema,
    '[read](#read)': readSchema,
    '[group](#group)': groupSchema,
    '[fields](#fields)': nameFieldsSchema,
    '[list](#lists)': listSchema,
    '[step](#row-steps)': stepSchema,
    '[rule](#rename-rules)': ruleSchema,
  }).map(([name, schema]) => [shapeOf(toJson(schema)), { name, description: toJson(schema).description }]),
);

function rangeOf({ minimum = -Infinity, maximum = Infinity }: Schema): string {
  const [hasLeast, hasMost] = [minimum > Number.MIN_SAFE_INTEGER, maximum < Number.MAX_SAFE_INTEGER];
  if (hasMost) return hasLeast ? ` ${minimum}–${maximum}` : ` ≤${maximum}`;
  return hasLeast ? ` ≥${minimum}` : '';
}

function arrayWords(items: Schema): string {
  if (items.properties) return 'object[]';
  const words = valueWords(items);
  return words.includes(' ') && items.type !== 'array' ? `(${words})[]` : `${words}[]`;
}

function valueWords(schema: Schema): string {
  const part = PARTS.get(shapeOf(schema));
  if (part) return part.name;
  if (schema.const !== undefined) return code(schema.const);
  if (schema.enum)
    return schema.enum.map((each) => (each === schema.default ? `**${code(each)}**` : code(each))).join(', ');
  if (variantsOf(schema).length > 0) return variantsOf(schema).map(valueWords).join(' or ');
  switch (schema.type) {
    case 'string':
      return schema.format === 'date' ? '`"YYYY-MM-DD"`' : 'text';
    case 'boolean':
    case 'integer':
    case 'number':
      return schema.type + rangeOf(schema);
    case 'array':
      return arrayWords(schema.items as Schema);
    case 'object':
      if (!schema.properties) return `object of ${valueWords(schema.additionalProperties as Schema)}`;
      return `\`{${Object.keys(schema.properties).join(', ')}}\``;
    default:
      throw new Error(`The reference has no words for ${JSON.stringify(schema)}.`);
  }
}

export interface Field {
  /** Bold if the field is required. */
  label: string;
  /** Its list item, with those of the fields inside it. */
  item: string;
}

export function describeFields(schema: Schema): Field[] {
  const fields = fieldsOf(schema);
  return fields.map(([name, field]) => {
    const label = schema.required?.includes(name) ? `**\`${name}\`**` : `\`${name}\``;
    const items = field.items as Schema | undefined;
    const [first] = fields.find(([, other]) => items?.properties && shapeOf(other) === shapeOf(field)) ?? [name];
    const fallback = field.default === undefined || field.enum ? '' : `, default ${code(field.default)}`;
    const value = first === name ? valueWords(field) + fallback : `as \`${first}\``;
    const { description } = field;
    const meaning = description && description !== PARTS.get(shapeOf(field))?.description ? `: ${description}` : '';
    const inner = items && first === name ? describeFields(items).map(({ item }) => item) : [];
    return { label, item: [`- ${label} (${value})${meaning}`, ...inner].join('\n').replaceAll('\n', '\n  ') };
  });
}

export const fieldList = (fields: Field[]): string => fields.map(({ item }) => item).join('\n');
