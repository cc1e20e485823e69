import { z } from 'zod';
import { readSchema } from './read.ts';

const read = readSchema.optional();

export const listSchema = z
  .union(
    [
      z.strictObject({ path: z.string().min(1), read }),
      z.strictObject({ upload: z.string().min(1), path: z.string().min(1), read }),
      z.strictObject({ values: z.array(z.string()), read }),
    ],
    'must be {path}, {upload, path} or {values: ["…"]}',
  )
  .describe('A list: `{path}`, `{upload, path}` or `{values}`, with its own `read`.');
export type List = z.infer<typeof listSchema>;
