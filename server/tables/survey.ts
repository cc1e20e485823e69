import path from 'node:path';
import { LIMITS } from '../../shared/limits.ts';
import { type Problem, ProblemError } from '../../shared/problems.ts';
import { appendNumbers } from '../work/number-table.ts';
import type { Scratch } from '../work/scratch.ts';
import type { RowBatch } from './row-batch.ts';
import { entryOf, indexedRows } from './row-index.ts';
import { type FlawCode, findFlaws, flawWarning } from './row-warnings.ts';
import { appendBriefs } from './stored-briefs.ts';

/** A file this short is read from its start as quickly as through an index. */
const INDEXED_FROM_BYTES = 256 * 1024;
const MOST_PENDING_NUMBERS = 16 * 1024;

type Flaw = { line: number; rows: number };

export interface SurveyFiles {
  /** The row index, unless the file is short. */
  places?: string;
  /** The long rows in brief, if there are any. */
  briefs?: string;
}

/** A survey as plain data. */
export interface PackedSurvey extends Pick<Survey, 'rows' | 'isComplete'> {
  files: SurveyFiles;
  flaws: [FlawCode, Flaw][];
  pendingEntries: number[];
  bytesSeen: number;
}

/** Counts, indexes and checks a file's rows as a side effect of reading them, however many passes there are. */
export class Survey {
  /** The rows seen so far. */
  rows = 0;
  isComplete = false;

  readonly #name: string;
  readonly #kept: Scratch;
  readonly #flaws: Map<FlawCode, Flaw>;
  readonly #files: SurveyFiles;
  #pendingEntries: number[] = [];
  #bytesSeen = 0;

  /** With what `pack` gave, it goes on from there. */
  constructor(name: string, kept: Scratch, packed?: PackedSurvey) {
    this.#name = name;
    this.#kept = kept;
    this.#files = packed?.files ?? {};
    this.#flaws = new Map(packed?.flaws);
    if (!packed) return;
    ({ rows: this.rows, isComplete: this.isComplete, bytesSeen: this.#bytesSeen } = packed);
    this.#pendingEntries = packed.pendingEntries;
  }

  pack(): PackedSurvey {
    const { rows, isComplete } = this;
    const [files, pendingEntries, bytesSeen] = [this.#files, this.#pendingEntries, this.#bytesSeen];
    return { rows, isComplete, files, flaws: [...this.#flaws], pendingEntries, bytesSeen };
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
    const indexed = indexedRows(batch, firstNew);
    for (const row of indexed) this.#pendingEntries.push(...entryOf(batch, row));
    this.#storeBriefs(
      batch,
      indexed.filter((row) => batch.isLong(row)),
    );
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
    const { places, briefs } = this.#files;
    return { places: places && path.basename(places), briefs: briefs && path.basename(briefs) };
  }

  #saveIndex(): void {
    if (this.#bytesSeen < INDEXED_FROM_BYTES || this.#pendingEntries.length === 0) return;
    this.#files.places ??= this.#kept.newFile('places');
    appendNumbers(this.#files.places, this.#pendingEntries.splice(0));
  }

  #storeBriefs(batch: RowBatch, rows: number[]): void {
    if (rows.length === 0) return;
    this.#files.briefs ??= this.#kept.newFile('briefs');
    appendBriefs(
      this.#files.briefs,
      rows.map((row) => ({ row: batch.position + row, sheetRow: batch.sheetRows[row], cells: batch.briefCells(row) })),
    );
  }
}
