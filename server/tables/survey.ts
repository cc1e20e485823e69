import path from 'node:path';
import { LIMITS } from '../../shared/limits.ts';
import { type Problem, ProblemError } from '../../shared/problems.ts';
import { appendNumbers } from '../work/number-table.ts';
import type { Scratch } from '../work/scratch.ts';
import type { RowBatch } from './row-batch.ts';
import { entryOf, indexedRows } from './row-index.ts';
import { type FlawCode, findFlaws, flawWarning } from './row-warnings.ts';

/** A file this short is read from its start as quickly as through an index. */
const INDEXED_FROM_BYTES = 256 * 1024;
const MOST_PENDING_NUMBERS = 16 * 1024;

type Flaw = { line: number; rows: number };

export interface SurveyFiles {
  /** The row index, unless the file is short. */
  places?: string;
}

/** Counts, indexes and checks a file's rows as a side effect of reading them, however many passes there are. */
export class Survey {
  /** The rows seen so far. */
  rows = 0;
  isComplete = false;

  readonly #name: string;
  readonly #kept: Scratch;
  readonly #flaws = new Map<FlawCode, Flaw>();
  #places: string | undefined;
  #pendingEntries: number[] = [];
  #bytesSeen = 0;

  constructor(name: string, kept: Scratch) {
    this.#name = name;
    this.#kept = kept;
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
    for (const row of indexedRows(batch, firstNew)) this.#pendingEntries.push(...entryOf(batch, row));
    this.rows = batch.position + batch.count;
    this.#bytesSeen = batch.offset + batch.byteLength;
    if (this.#pendingEntries.length > MOST_PENDING_NUMBERS) this.#saveIndex();
    if (batch.nextLine > LIMITS.rows) {
      throw new ProblemError('too-large', `${this.#name} has more than ${LIMITS.rows.toLocaleString('en')} lines.`);
    }
  }

  finish(): void {
    this.isComplete = true;
    this.#saveIndex();
    this.#pendingEntries = [];
  }

  /** Writes out what it knows of the rows seen so far, and gives the names of those files. */
  save(): SurveyFiles {
    this.#saveIndex();
    return { places: this.#places && path.basename(this.#places) };
  }

  #saveIndex(): void {
    if (this.#bytesSeen < INDEXED_FROM_BYTES || this.#pendingEntries.length === 0) return;
    this.#places ??= this.#kept.newFile('places');
    appendNumbers(this.#places, this.#pendingEntries.splice(0));
  }
}
