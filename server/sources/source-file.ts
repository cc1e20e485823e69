import type { ListUse } from '../../shared/api/plans.ts';
import type { Problem } from '../../shared/problems.ts';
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
}

export interface ListRows extends ListUse {
  /** Without blank rows, or a first row that is plainly a header. */
  rows: string[][];
  /** What was left unused of it. */
  notes?: Problem[];
}

export type ReadList = (list: List) => Promise<ListRows>;
