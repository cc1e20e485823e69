import { z } from 'zod';
import { columnSchema } from './fields.ts';
import { readSchema } from './read.ts';

const read = readSchema.optional();
const column = columnSchema
  .optional()
  .describe('Where entries are looked for in names or texts: the column that has them.');
const linked = z.boolean().optional().describe('The absolute `path` is meant, so the page does not ask about it.');
const path = z.string().min(1).describe('A file: relative to the source (or to `upload`), or absolute.');

export const listSchema = z
  .union(
    [
      z.strictObject({ path, read, column, linked }),
      z.strictObject({
        upload: z.string().min(1).describe('The id of the upload that holds the file.'),
        path,
        read,
        column,
      }),
      z.strictObject({ values: z.array(z.string()).describe('The entries themselves.'), read, column }),
    ],
    'must be {path}, {upload, path} or {values: ["…"]}',
  )
  .describe('A list: `{path}`, `{upload, path}` or `{values}`, with its own `read` and `column`.');
export type List = z.infer<typeof listSchema>;

export const PASTED_NAME = 'the pasted list';

/** What a sentence calls a list. */
export const listName = (list: List): string =>
  'values' in list ? PASTED_NAME : (list.path.split(/[\\/]/).at(-1) as string);
