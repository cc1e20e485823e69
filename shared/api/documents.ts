import { z } from 'zod';
import { documentFieldSchema } from '../recipe/name-fields.ts';
import { suggestionsRequestSchema } from './advice.ts';
import { problemSchema, sourceSchema } from './common.ts';

const path = z.string().min(1);

/** POST /api/glance: what a file looks like. */
export const glanceRequestSchema = z.strictObject({ source: sourceSchema, path });
export type GlanceRequest = z.infer<typeof glanceRequestSchema>;

const phraseSchema = z.object({
  text: z.string(),
  box: z.array(z.number()).optional().describe('Left, top, right and bottom, as shares of the picture.'),
});

export const glanceSchema = z.object({
  picture: z.string().optional().describe('A `data:` address: a photo, or a PDF’s first page.'),
  lines: z.array(z.array(phraseSchema)).describe('The start of its text.'),
  problem: problemSchema.optional(),
});
export type Glance = z.infer<typeof glanceSchema>;

/** POST /api/field-ways: the fields that would find a value that stands in one file. */
export const waysRequestSchema = suggestionsRequestSchema.extend({ path, value: z.string().min(1).max(200) });
export type WaysRequest = z.infer<typeof waysRequestSchema>;

export const waysSchema = z.object({
  tried: z.int().describe('How many of the chosen files each way was tried on.'),
  ways: z
    .array(z.object({ field: documentFieldSchema, found: z.int(), values: z.array(z.string()) }))
    .describe('The likeliest first, each with some of the values that it finds.'),
});
export type Ways = z.infer<typeof waysSchema>;
