import { z } from 'zod';
import { columnsSchema, dateOrderSchema } from '../recipe/fields.ts';
import { decimalField, decimalMarkSchema, fileDecidesField } from '../values/value-fields.ts';
import { always, defineStep } from './definition.ts';

const howSchema = z.enum(['spaces', 'upper', 'lower', 'name', 'email', 'phone', 'date', 'number', 'pad', 'garbled']);
export type TidyHow = z.infer<typeof howSchema>;

export const USUAL_DATE_FORMAT = 'yyyy-MM-dd';

const UNREAD: Record<TidyHow, string> = {
  spaces: 'damaged characters',
  upper: 'damaged characters',
  lower: 'damaged characters',
  name: 'damaged characters',
  email: 'something other than one e-mail address',
  phone: 'something other than one phone number',
  date: 'a date that cannot be read',
  number: 'an amount that cannot be read',
  pad: 'something other than digits',
  garbled: 'letters that cannot be mended',
};

export const tidy = defineStep({
  kind: 'row',
  schema: z
    .strictObject({
      op: z.literal('tidy'),
      columns: columnsSchema.optional().describe('All unless given.'),
      how: howSchema,
      country: z.string().optional().describe('For `phone`: where numbers without a code are from, such as `GB`.'),
      domains: z.record(z.string(), z.string()).optional().describe('For `email`: `{"gmial.com": "gmail.com"}`.'),
      format: z.string().min(1).optional().describe(`For \`date\`: \`${USUAL_DATE_FORMAT}\` unless given.`),
      order: dateOrderSchema.optional(),
      decimal: decimalField,
      fileDecides: fileDecidesField,
      writeDecimal: decimalMarkSchema.optional().describe('For `number`: a point unless given.'),
      decimals: z.int().min(0).max(20).optional().describe('For `number`: at least so many. Nothing is rounded.'),
      digits: z.int().min(1).max(100).optional().describe('For `pad`.'),
    })
    .refine((step) => step.how !== 'pad' || step.digits !== undefined, 'needs `digits` to put back zeros')
    .describe('Writes cells in one form. A cell that it cannot read stays, and its row is flagged.'),
  columns: (step) => step.columns,
  flaw: ({ how }) => UNREAD[how],
  // A date far down may show whether the day comes first.
  looksAhead: ({ how }) => how === 'date' || how === 'number',
  worksAlone: always,
});
