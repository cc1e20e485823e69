import fs from 'node:fs';
import { LIMITS } from '../../shared/limits.ts';
import { type Problem, ProblemError } from '../../shared/problems.ts';
import { bytesOf } from '../work/file-io.ts';
import type { RowBatch } from './row-batch.ts';
import { indexEntries } from './row-index.ts';
import { type FlawCode, findFlaws, flawWarning } from './row-warnings.ts';

/** A file this short is read from its start as quickly as through an index. */
const INDEXED_FROM_BYTES = 256 * 1024;
const PENDING_BATCHES = 256;

type Flaw = { line: number; rows: number };

/** A survey as plain data. */
export interface PackedSurvey extends Pick<Survey, 'rows' | 'isComplete' | 'index'> {
  flaws: [FlawCode, Flaw][];
  /** In base64. */
  pendingEntries: string[];
  bytesSeen: number;
}

/** Counts, indexes and checks a file's rows as a side effect of reading them, however many passes there are. */
export class Survey {
  /** The rows seen so far. */
  rows = 0;
  isComplete = false;
  /** The row index's file, once there is one. */
  index: string | undefined;

  readonly #name: string;
  readonly #newIndexFile: () => string;
  readonly #flaws: Map<FlawCode, Flaw>;
  #pendingEntries: Buffer[] = [];
  #bytesSeen = 0;

  /** With what `pack` gave, it goes on from there. */
  constructor(name: string, newIndexFile: () => string, packed?: PackedSurvey) {
    this.#name = name;
    this.#newIndexFile = newIndexFile;
    this.#flaws = new Map(packed?.flaws);
    if (!packed) return;
    ({ rows: this.rows, isComplete: this.isComplete, index: this.index, bytesSeen: this.#bytesSeen } = packed);
    this.#pendingEntries = packed.pendingEntries.map((entries) => Buffer.from(entries, 'base64'));
  }

  pack(): PackedSurvey {
    const { rows, isComplete, index } = this;
    const pendingEntries = this.#pendingEntries.map((entries) => entries.toString('base64'));
    return { rows, isComplete, index, flaws: [...this.#flaws], pendingEntries, bytesSeen: this.#bytesSeen };
  }

  get warnings(): Problem[] {
    return [...this.#flaws].map(([code, { line, rows }]) => flawWarning(this.#name, code, line, rows));
  }

  observe(batch: RowBatch): void {
    const firstNew = this.rows - batch.position;
    if (firstNew >= batch.count) return;
    findFlaws(batch, (row, code) => {
      if (row < firstNew) return;
      const flaw = this.#flaws.get(code);
      if (flaw) flaw.rows++;
      else this.#flaws.set(code, { line: batch.lines[row], rows: 1 });
    });
    this.#pendingEntries.push(bytesOf(indexEntries(batch, firstNew)));
    this.rows = batch.position + batch.count;
    this.#bytesSeen = batch.offset + batch.byteLength;
    if (this.#pendingEntries.length === PENDING_BATCHES) this.saveIndex();
    if (batch.nextLine > LIMITS.rows) {
      throw new ProblemError('too-large', `${this.#name} has more than ${LIMITS.rows.toLocaleString('en')} lines.`);
    }
  }

  finish(): void {
    this.isComplete = true;
    this.saveIndex();
    this.#pendingEntries = [];
  }

  /** Writes out the index of the rows seen so far. */
  saveIndex(): void {
    if (this.#bytesSeen < INDEXED_FROM_BYTES || this.#pendingEntries.length === 0) return;
    const flag = this.index ? 'a' : 'w';
    this.index ??= this.#newIndexFile();
    fs.writeFileSync(this.index, Buffer.concat(this.#pendingEntries), { flag, mode: 0o600 });
    this.#pendingEntries = [];
  }
}
