import type { KnownFile } from '../work/stamp.ts';

export interface Destinations {
  /** Where their drives are mounted. */
  drives: string[];
  folders: string[];
}

/** One thing that Apply does in a user's folder. Paths are absolute, and missing folders are made. */
export type Change =
  /** Gives a file new content, and with `to` a new name as well. The original is kept for Undo. */
  | { kind: 'replace'; file: KnownFile; content: string; to?: string }
  /** Makes a file. `like` lends its permissions, and its modification time if it is also the content. */
  | { kind: 'create'; to: string; content: string; like?: string }
  | { kind: 'move'; file: KnownFile; to: string }
  /** Folders move in a set of their own. One inside another that moves keeps its place there, and `to` gives only its name. */
  | { kind: 'folder'; location: string; to: string }
  | { kind: 'trash'; file: KnownFile };

/** Changes that happen all together or not at all. Their order is free: a name that one vacates, another may take. */
export interface ChangeSet {
  changes: Change[];
  /** Files that stay as they are but that the results rest on, such as a list. */
  inputs: KnownFile[];
  /** Where the preview found the folders that get files. They must still be there. */
  destinations?: Destinations;
  /** The code for a new name that turns out to be taken. */
  whenTaken: 'source-changed' | 'name-clash';
}
