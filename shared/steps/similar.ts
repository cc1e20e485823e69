import { z } from 'zod';
import { KIND_NAMES } from '../columns/kinds.ts';
import { columnSchema, columnsSchema } from '../recipe/fields.ts';
import { keepingFields } from '../recipe/keeping.ts';
import { listName, listSchema } from '../recipe/list.ts';
import { placeInList } from '../sheet-paths.ts';
import { always, defineStep } from './definition.ts';

const holdsSchema = z.array(z.strictObject({ column: columnSchema, kind: z.enum(KIND_NAMES) }));

const decisionSchema = z.strictObject({
  people: z.array(z.array(z.string().max(64)).min(1)).min(1),
  cells: z.array(z.strictObject({ column: z.string(), text: z.string() })).optional(),
});
export type Decision = z.infer<typeof decisionSchema>;

/** A verdict's second number finds a label: the sheet row of the other row, a space, and why the two are alike. */
export const likenessLabel = (sheetRow: number, why: string): string => `${sheetRow} ${why}`;
const sheetRowIn = (label = ''): number => Number.parseInt(label, 10);

export const similar = defineStep({
  kind: 'row',
  schema: z
    .strictObject({
      op: z.literal('similar'),
      columns: columnsSchema.optional().describe('The columns to compare. All unless given.'),
      remove: z
        .enum(['sure', 'likely'])
        .default('sure')
        .describe('`likely` also removes rows that are more probably the same than not.'),
      ...keepingFields,
      list: listSchema.optional().describe('Removes rows that are like one of its rows, in place of like each other.'),
      holds: holdsSchema.optional().describe('What columns hold, where the guess is wrong.'),
      listHolds: holdsSchema.optional().describe('The same for the list.'),
      decisions: z
        .array(decisionSchema)
        .optional()
        .describe(
          '`{people, cells?}`: for each person, the `key`s of their rows; and `{column, text}` for the row that stays to take from one that goes.',
        ),
    })
    .describe('Removes near-duplicates: rows of one person or firm that are not written alike.'),
  columns: (step) => step.columns,
  lists: ({ list }) => (list ? [list] : []),
  reason({ list }, { label = '', otherFile, list: use }) {
    const { file, row } = list
      ? placeInList(listName(list), sheetRowIn(label), use)
      : { file: otherFile, row: sheetRowIn(label) };
    return `Like row ${row}${file ? ` of ${file}` : ''}: ${label.slice(label.indexOf(' ') + 1)}`;
  },
  namesKeptRow: ({ list }) => !list,
  keptRowIn: sheetRowIn,
  looksAhead: always,
  needsEveryFile: ({ across, list }) => across === 'all' && !list,
});
