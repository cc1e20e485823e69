import type { Stats } from 'node:fs';
import type { Look } from './entry.ts';

/** Every disk call of Apply, Undo and recovery, so that tests can fail each one. Nothing lasts until it is synced. */
export interface Disk {
  /** Never follows a link. */
  stat(location: string): Stats | undefined;
  list(folder: string): string[];
  /** Fills `into` unless the file ends first, and returns how many bytes it read. */
  read(location: string, into: Buffer, position: number): number;
  sameBytes(one: string, other: string, advance: Advance): boolean;
  canWrite(location: string): boolean;
  freeBytes(folder: string): number;

  /** Makes a private file. Like `copy` and `link`, it fails if the name is taken. */
  write(location: string, pieces: Iterable<string>): void;
  copy(from: string, to: string, isPrivate: boolean, advance: Advance): Promise<void>;
  link(from: string, to: string): void;
  /** Replaces whatever is at `to`, without a word. */
  rename(from: string, to: string): void;
  remove(location: string): void;
  makeFolder(folder: string, isPrivate: boolean): void;
  /** Leaves a folder that is not empty. */
  removeFolder(folder: string): void;

  /** Gives a new file its look, and makes its bytes last. */
  syncFile(location: string, look: Look): Promise<void>;
  /** Makes the names in a folder last. */
  syncFolder(folder: string): Promise<void>;
}

export type Advance = (bytes: number) => void;

/** A disk, and the folder on it that holds one job's journal and originals. */
export interface Store {
  disk: Disk;
  folder: string;
}
