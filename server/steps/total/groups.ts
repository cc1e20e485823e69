import { ProblemError } from '../../../shared/problems.ts';
import { KeyBatch, POSITION, SHEET_ROW } from '../../keys/key-batch.ts';
import { KeyReader } from '../../keys/key-reader.ts';
import { KeyTable } from '../../keys/key-table.ts';
import type { RowBatch } from '../../tables/row-batch.ts';
import { longerThan } from '../../work/arrays.ts';
import type { StepContext } from '../step-context.ts';

/** What a group's name, count and sums take beyond its letters. */
const GROUP_BYTES = 160;

/** Numbers the groups of rows from 0, in the order in which they appear. */
export class Groups {
  /** Each group's cells, as its first row has them. */
  readonly names: string[][] = [];
  rows: Float64Array = new Float64Array(0);
  readonly #context: StepContext;
  readonly #table: KeyTable;
  readonly #keys: KeyBatch;
  #heldBytes = 0;

  /** Call `release` when done. */
  constructor(context: StepContext) {
    this.#context = context;
    this.#table = new KeyTable(context.budget);
    this.#keys = new KeyBatch(context.hashMask);
  }

  /** Gives what counts the rows of one file's batches, and says each row's group. */
  counterFor(columns: number[]): (batch: RowBatch) => Int32Array {
    const reader = new KeyReader({ columns, match: 'loose', includesBlanks: true });
    const keys = this.#keys;
    return (batch) => {
      // With blanks included, each row has a key.
      reader.read(batch, keys);
      const groups = new Int32Array(batch.count).fill(-1);
      let unknown = batch.count;
      this.#table.find(keys, (record, _, group) => {
        groups[reader.rowOf(batch, keys.words[record + POSITION])] = group - 1;
        unknown--;
      });
      if (unknown > 0) this.#addNew(batch, columns, groups);
      for (let row = 0; row < groups.length; row++) this.rows[groups[row]]++;
      return groups;
    };
  }

  release(): void {
    this.#table.release();
    this.#context.budget.giveBack(this.#heldBytes);
  }

  /** A held key has its group's number, from 1, as its sheet row. */
  #addNew(batch: RowBatch, columns: number[], groups: Int32Array): void {
    const keys = this.#keys;
    const fresh = new Map<string, number>();
    let bytes = 0;
    for (let row = 0; row < groups.length; row++) {
      if (groups[row] >= 0) continue;
      const key = keys.bytes.toString('latin1', keys.keyStart(row), keys.keyEnd(row));
      if (!fresh.has(key)) {
        fresh.set(key, this.names.push(columns.map((column) => batch.keyText(row, column).trim())) - 1);
        bytes += GROUP_BYTES + key.length * 2;
      }
      groups[row] = fresh.get(key) as number;
      keys.words[keys.starts[row] + SHEET_ROW] = groups[row] + 1;
    }
    this.rows = longerThan(this.rows, this.names.length);
    const kilobytes = Math.ceil(bytes / 1024) * 1024;
    this.#context.budget.take(kilobytes);
    this.#heldBytes += kilobytes;
    this.#table.add(keys, { onNoRoom: () => this.#refuse() });
  }

  #refuse(): never {
    const message = `There are too many groups to add up: ${this.names.length.toLocaleString('en')} and more. Choose a column with fewer different values.`;
    throw new ProblemError('too-large', message);
  }
}
