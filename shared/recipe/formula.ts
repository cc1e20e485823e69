import { z } from 'zod';
import { columnSchema } from './fields.ts';

const markerSchema = z.enum(['number', 'amount', 'year', 'date', 'month', 'word', 'letters', 'code', 'hump']);
export type Marker = z.infer<typeof markerSchema>;

const placeSchema = z
  .strictObject({
    side: z.enum(['before', 'after']),
    text: z.string().min(1).optional(),
    kind: markerSchema.optional(),
    /** From 1, or from -1 at the end. */
    nth: z.int(),
    /** A text that lacks it is taken from its start, or to its end. */
    optional: z.boolean().optional(),
  })
  .refine(({ text, kind }) => (text === undefined) !== (kind === undefined), 'needs either `text` or `kind`');
export type Place = z.infer<typeof placeSchema>;

/** They act in this order. */
const styleSchema = z.strictObject({
  /** The first, from 1 or from -1 at the end, and how many. */
  characters: z.tuple([z.int(), z.int().min(1)]).optional(),
  date: z.strictObject({ format: z.string().min(1), order: z.enum(['dmy', 'mdy', 'ymd']) }).optional(),
  digits: z.int().min(1).max(20).optional(),
  humps: z.boolean().optional(),
  initials: z.boolean().optional(),
  accents: z.enum(['drop', 'german']).optional(),
  case: z.enum(['lower', 'upper', 'title', 'sentence', 'camel']).optional(),
  join: z.strictObject({ gaps: z.enum(['spaces', 'all']), with: z.string() }).optional(),
});
export type Style = z.infer<typeof styleSchema>;

const takeSchema = styleSchema.extend({
  from: columnSchema,
  start: placeSchema.optional(),
  end: placeSchema.optional(),
});
export type Take = z.infer<typeof takeSchema>;

export const formulaSchema = z
  .array(z.union([z.string(), takeSchema]))
  .max(100)
  .describe('Fixed texts, and parts of other values, as learnt from examples.');
export type Formula = z.infer<typeof formulaSchema>;
