import { MarkLog } from '../work/mark-log.ts';
import type { MemoryBudget } from '../work/memory-budget.ts';
import type { Progress } from '../work/progress.ts';
import type { Scratch } from '../work/scratch.ts';
import { Spool } from '../work/spool.ts';
import type { KeyBatch } from './key-batch.ts';
import { KeyTable, type OnMatch } from './key-table.ts';
import { Partitions } from './partitions.ts';

/** A part this small is decided within the processor's cache. */
const BEST_PART_BYTES = 4 * 1024 * 1024;
const MOST_PARTS = 1024;

export interface SpillTools {
  scratch: Scratch;
  budget: MemoryBudget;
  progress: Progress;
}

export interface Matching {
  /** The keys that go into the table. */
  held: Partitions;
  remembers: 'first' | 'last';
  /** The keys that are looked up once the table is filled. Without them, each held key meets those before it. */
  sought?: Partitions;
  /** The work that this stands for, as it was announced to `progress`. */
  progressBytes: number;
  /** Is filled with the keys from disk, a piece at a time, for `onMatch` to look at. */
  keys: KeyBatch;
  onMatch: OnMatch;
  /** With `sought`: for a held key that meets one before it. */
  onRepeat?: OnMatch;
}

/** Matches keys that do not fit in memory: they are dealt to disk by hash, and each part is decided alone. */
export class Spill {
  readonly #tools: SpillTools;
  readonly #parts: number;
  readonly #markSpool: Spool;
  readonly #partitions = new Set<Partitions>();

  constructor(inputBytes: number, tools: SpillTools) {
    this.#tools = tools;
    const wanted = 2 ** Math.ceil(Math.log2(1 + inputBytes / Math.min(BEST_PART_BYTES, tools.budget.bytes / 8)));
    this.#parts = Math.min(wanted, MOST_PARTS);
    this.#markSpool = new Spool(() => tools.scratch.newFile('matches'));
  }

  newPartitions(count = this.#parts): Partitions {
    const partitions = new Partitions(count, this.#tools.scratch.newFile('keys'), this.#tools.budget);
    this.#partitions.add(partitions);
    return partitions;
  }

  /** Somewhere to note matches, which come in no useful order. */
  newMarkLog(): MarkLog {
    return new MarkLog(this.#markSpool);
  }

  /** Calls `onMatch` for every match, and then frees the keys' disk space. */
  async match(matching: Matching): Promise<void> {
    const table = new KeyTable(this.#tools.budget);
    try {
      for (let part = 0; part < this.#parts; part++) {
        await this.#matchPart(part, matching, table);
        this.#tools.progress.advance(matching.progressBytes / this.#parts);
      }
    } finally {
      table.release();
    }
    // Removing gigabytes takes a while, so the step goes on meanwhile. `remove` reports a failure.
    for (const partitions of this.#partitions) partitions.remove().catch(() => {});
  }

  async remove(): Promise<void> {
    try {
      await Promise.all([...this.#partitions].map((partitions) => partitions.remove()));
    } finally {
      this.#markSpool.remove();
    }
  }

  /** A part that is still too large takes several rounds: the keys that found no room wait for the next. */
  async #matchPart(part: number, matching: Matching, table: KeyTable): Promise<void> {
    const { held, remembers, sought, keys, onMatch, onRepeat } = matching;
    let round: { partitions: Partitions; part: number } | undefined = { partitions: held, part };
    while (round) {
      let waiting: Partitions | undefined;
      const onNoRoom = (record: number): void => {
        waiting ??= this.newPartitions(1);
        waiting.add(keys, record);
      };
      table.reset(round.partitions.keysIn(round.part));
      for (const _ of round.partitions.read(round.part, keys)) {
        this.#tools.progress.advance(0);
        table.add(keys, { remembers, onMatch: sought ? onRepeat : onMatch, onNoRoom });
      }
      await waiting?.finish();
      if (round.partitions !== held) {
        await round.partitions.remove();
        this.#partitions.delete(round.partitions);
      }
      for (const _ of sought?.read(part, keys) ?? []) {
        this.#tools.progress.advance(0);
        table.find(keys, onMatch);
      }
      round = waiting && { partitions: waiting, part: 0 };
    }
  }
}
