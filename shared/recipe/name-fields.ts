import { z } from 'zod';
import { columnSchema, dateOrderSchema } from './fields.ts';
import { listSchema } from './list.ts';

const text = z.string().regex(/\S/, 'must not be blank').max(200);
const texts = z.array(text).max(500);

const common = {
  date: z.string().min(1).optional().describe('The value is a date, to be written in this format.'),
  order: dateOrderSchema.optional(),
  typed: z.record(z.string(), z.string()).optional().describe('Values by path, in place of what would be found.'),
};

export const documentFieldSchema = z
  .strictObject({
    after: z.union([text, texts]).optional().describe('Labels. The value follows one on its line, up to a wide gap.'),
    below: texts.optional().describe('Labels. The value stands under one.'),
    oneOf: texts.optional().describe('The value is whichever of these texts stands in the file.'),
    line: z.int().min(1).optional().describe('Failing those, the value starts this line.'),
    until: texts.optional().describe('Words before which the value ends.'),
    digits: z.boolean().optional().describe('Only a value with a digit counts.'),
    ...common,
  })
  .refine(
    ({ after, below, oneOf, line }) => (after ?? below ?? oneOf ?? line) !== undefined,
    'needs `after`, `below`, `oneOf`, `line` or `list`',
  );

const inList = z.strictObject({
  list: listSchema,
  where: columnSchema
    .optional()
    .describe('The column that stands in the file’s name. Without it, the Nth file takes the Nth row.'),
  take: columnSchema.describe('The column that holds the value.'),
  ...common,
});

export const nameFieldSchema = z
  .union([documentFieldSchema, inList])
  .describe('A value that stands in the file, or with `list` a cell of a spreadsheet.');
export type NameField = z.infer<typeof nameFieldSchema>;
export type DocumentField = z.infer<typeof documentFieldSchema>;
export type ListField = z.infer<typeof inList>;

export const nameFieldsSchema = z
  .record(z.string().regex(/^[^{}:]+$/, 'a field’s name cannot hold {, } or :'), nameFieldSchema)
  .describe('Values for each file, which `template` and `to` use as `{@name}`, or for a date `{@name:yyyy}`.');
export type NameFields = z.infer<typeof nameFieldsSchema>;
