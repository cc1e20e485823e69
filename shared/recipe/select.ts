import { z } from 'zod';
import { seedSchema } from './fields.ts';
import { listSchema } from './list.ts';

const texts = z.array(z.string().min(1));
const day = z.iso.date('must be a date written as YYYY-MM-DD');

export const selectSchema = z
  .strictObject({
    include: texts.describe('Globs on the name, or on the path if they hold `/`. Case is ignored.'),
    exclude: texts.describe('Globs for files to leave out.'),
    paths: texts.describe('Exactly these files.'),
    except: texts.describe('Exactly these files are left out.'),
    subfolders: z.boolean().describe('Look in folders below the source too. Off unless given.'),
    kind: z.enum(['files', 'folders']).describe('Folders can be renamed and moved. Files unless given.'),
    copies: z
      .boolean()
      .describe('Files with the same bytes as one before them in `order`, which stays. Not empty ones.'),
    keep: texts.describe('With `copies`: files that stay in place of the first.'),
    nameInList: listSchema.describe('Files whose name holds an entry of this list.'),
    contains: texts.describe('Texts that must all occur in the file.'),
    withoutPartner: z.string().min(1).describe('Files with no sibling of the same stem and this extension.'),
    dateInNameBefore: day.describe('Files whose name holds a date before this day.'),
    modifiedBefore: day.describe('Files last changed before this day.'),
    modifiedAfter: day.describe('Files last changed after this day.'),
    largerThan: z.number().min(0).describe('Bytes.'),
    smallerThan: z.number().min(0).describe('Bytes.'),
    results: z
      .enum(['skip', 'take', 'only'])
      .describe('Files that Tidybatch made earlier. Unless given, they are taken with a warning.'),
    order: z
      .enum(['name', 'newest', 'oldest', 'largest', 'shortest', 'random'])
      .describe('`shortest` goes by the path. Natural name order unless given.'),
    seed: seedSchema,
    limit: z.int().min(0).describe('Only the first this many, in `order`.'),
  })
  .partial()
  .describe('Which files take part. All that are given must hold.');
export type Select = z.infer<typeof selectSchema>;

export const groupSchema = z
  .discriminatedUnion('by', [
    z.strictObject({ by: z.literal('order'), size: z.int().min(1).describe('Files in each group.') }),
    z.strictObject({ by: z.literal('marks'), marks: texts.min(2).describe('Such as `_R1` and `_R2`.') }),
    z.strictObject({ by: z.literal('prefix'), separator: z.string().min(1).describe('What ends the prefix.') }),
  ])
  .describe('How files are paired or grouped for `merge`, `compare`, `run` and `list`.');
export type Group = z.infer<typeof groupSchema>;
