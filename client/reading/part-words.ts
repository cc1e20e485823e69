import type { Part } from '../../shared/api/sources.ts';

/** What a row is, where it is not data. */
export const PART_WORDS: Record<Part, string | undefined> = {
  header: 'Part of the header',
  data: undefined,
  footer: 'Total or note, not data',
};
