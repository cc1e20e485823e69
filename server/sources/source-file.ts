import type { ListUse } from '../../shared/api/plans.ts';
import type { Problem } from '../../shared/problems.ts';
import type { Column } from '../../shared/recipe/fields.ts';
import type { List } from '../../shared/recipe/list.ts';
import type { Stamp } from '../work/stamp.ts';

export interface SourceFile {
  /** Relative to the source, with `/`. */
  path: string;
  /** The absolute path on this computer. */
  location: string;
  stamp: Stamp;
  /** The entries of `nameInList` that its name holds. */
  chosenBy?: string[];
  isFolder?: boolean;
  /** Of a file that was chosen as a copy: the one that stays. */
  original?: SourceFile & { copies: number };
}

export interface ListRows extends ListUse {
  /** Without blank rows, or a first row that is plainly a header. */
  rows: string[][];
  /** What was left unused of it. */
  notes?: Problem[];
}

/** With `columns`, each row holds only those, in that order. */
export type ReadList = (list: List, columns?: Column[]) => Promise<ListRows>;
