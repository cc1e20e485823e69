import type { Problem } from '../../../shared/problems.ts';
import type { Layout } from '../../tables/layout.ts';
import type { Table } from '../../tables/table.ts';
import type { KeyOptions } from '../key-reader.ts';
import type { LentTable } from '../key-table.ts';

export interface Order {
  file: Omit<Table, 'bytes' | 'origins' | 'survey'>;
  options: KeyOptions;
  hashMask: number;
  /** How many batches at the start need no keys. */
  skipped: number;
  table?: LentTable;
}

/** How many rows and bytes of the file a batch of keys stands for. */
export interface Stretch {
  count: number;
  byteLength: number;
  /** What `TableGuest` found, if the keys were looked up already. */
  found?: Uint32Array;
}

/** A `KeyBatch`'s memory. It moves between the threads, and asks for the next batch when it comes back. */
export interface Tray {
  words: Int32Array<ArrayBuffer>;
  starts: Int32Array<ArrayBuffer>;
}

export type Delivery = (Tray & { keyCount: number; stretch: Stretch }) | { layout: Layout } | { problem: Problem };
