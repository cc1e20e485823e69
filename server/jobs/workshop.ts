import type { Reach } from '../sources/paths.ts';
import type { Store } from '../stored/store.ts';
import type { Activities } from './activities.ts';
import type { Threads } from './threads/threads.ts';

/** What the parts of the job service share. */
export interface Workshop {
  reach: Reach;
  store: Store;
  threads: Threads;
  /** Planning, Apply and Undo. */
  activities: Activities;
  /** Row counts that truncate left for later. */
  counts: Activities;
}
