import type { ListUse } from '../../shared/api/plans.ts';
import type { List } from '../../shared/recipe/list.ts';
import type { Stamp } from '../work/stamp.ts';

export interface SourceFile {
  /** Relative to the source, with `/`. */
  path: string;
  /** The absolute path on this computer. */
  location: string;
  stamp: Stamp;
}

export interface ListRows extends ListUse {
  /** Without blank rows, or a first row that is plainly a header. */
  rows: string[][];
}

export type ReadList = (list: List) => Promise<ListRows>;
