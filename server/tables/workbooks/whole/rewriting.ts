import type { Progress } from '../../../work/progress.ts';
import type { Archive } from '../archive.ts';
import type { Styles } from '../writing/styles.ts';
import type { CellSet } from './cell-set.ts';
import type { Follower } from './follower.ts';
import type { Sheet } from './outline.ts';
import type { UsedStrings } from './shared-strings.ts';
import type { Staleness } from './staleness.ts';

/** What a person should be told about a workbook that was changed whole. */
export interface Findings {
  /** By the name of each sheet that has any: the formula cells, as the source places them, whose value was dropped. */
  dropped: Map<string, CellSet>;
  /** Formulas that an edit replaced with text or a number. */
  overwritten: number;
  /** Those that went with their rows or columns. */
  pictures: number;
  /** Hidden rows that were removed, edited or sorted. */
  hiddenRows: number;
  /** A formula finds its cells by INDIRECT or OFFSET. */
  findsByPlace: boolean;
  isProtected: boolean;
  hasMacros: boolean;
  movesCells: boolean;
}

/** What the rewriting of every part works with. */
export interface Rewriting {
  archive: Archive;
  follower: Follower;
  staleness: Staleness;
  styles: Styles;
  strings: UsedStrings;
  findings: Findings;
  progress: Progress;
  /** A place for a temporary file. */
  spare: string;
}

export const onSheet = (what: string, { name }: Sheet): string => `${what} on the sheet “${name}”`;
