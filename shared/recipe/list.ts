import { z } from 'zod';
import { readSchema } from './read.ts';

const read = readSchema.optional();
const path = z.string().min(1).describe('A file: relative to the source (or to `upload`), or absolute.');

export const listSchema = z
  .union(
    [
      z.strictObject({ path, read }),
      z.strictObject({ upload: z.string().min(1).describe('The id of the upload that holds the file.'), path, read }),
      z.strictObject({ values: z.array(z.string()).describe('The entries themselves.'), read }),
    ],
    'must be {path}, {upload, path} or {values: ["…"]}',
  )
  .describe('A list: `{path}`, `{upload, path}` or `{values}`, with its own `read`.');
export type List = z.infer<typeof listSchema>;
