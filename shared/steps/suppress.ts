import { z } from 'zod';
import { columnsSchema, matchSchema } from '../recipe/fields.ts';
import { listName, listSchema } from '../recipe/list.ts';
import { placeInList } from '../sheet-paths.ts';
import { always, defineStep } from './definition.ts';

/** A verdict's detail is a place in this list, and plans store it: add only at the end. */
export const MATCH_KINDS = ['value', 'domain', 'md5', 'sha256'] as const;
export type MatchKind = (typeof MATCH_KINDS)[number];

const HOW_LISTED: Record<MatchKind, string> = {
  value: 'On',
  domain: 'Its domain is on',
  md5: 'Its MD5 hash is on',
  sha256: 'Its SHA-256 hash is on',
};

export const suppress = defineStep({
  kind: 'row',
  schema: z
    .strictObject({
      op: z.literal('suppress'),
      list: listSchema.describe('Values, their MD5 or SHA-256 hashes in hex, or `@domain` entries.'),
      columns: columnsSchema.optional().describe('The columns to compare. Whole rows unless given.'),
      listColumns: columnsSchema
        .optional()
        .describe('Unless given: the list’s only column, or those of the same names.'),
      match: matchSchema,
      keep: z.enum(['unlisted', 'listed']).default('unlisted').describe('Which rows stay.'),
    })
    .describe('Removes the rows that are on a list.'),
  columns: (step) => step.columns,
  alsoSees: ({ keep }) => (keep === 'listed' ? ['footer'] : ['header', 'footer']),
  lists: (step) => [step.list],
  reason({ keep, list }, { detail, reference, list: use }) {
    if (keep === 'listed') return `Not on ${listName(list)}`;
    const { file, row } = placeInList(listName(list), reference, use);
    return `${HOW_LISTED[MATCH_KINDS[detail]]} ${file}, row ${row}`;
  },
  worksAlone: always,
});
