import { type Problem, ProblemError } from '../problems.ts';
import type { Notation } from './notations.ts';

export interface Told<Way> {
  way?: Way;
  /** The column's own cells come first, and `way` is for where they do not settle it. */
  fileDecides?: boolean;
}

/** Reads one column of one file. Where a cell reads both ways, the column's other cells decide, or else the person. */
export class ColumnReader<Way extends string, Value> {
  readonly #notation: Notation<Way, Value>;
  readonly #told: Told<Way>;
  readonly #file: string;
  /** The first cell that proved each way. */
  readonly #proofs = new Map<Way, string>();
  /** Settled at the first cell that reads both ways. */
  #way: Way | undefined;
  #doubt: string | undefined;

  constructor(notation: Notation<Way, Value>, file: string, told: Told<Way>) {
    this.#notation = notation;
    this.#file = file;
    this.#told = told;
  }

  /** What was told is not the last word, so show it cells before reading any. */
  get learns(): boolean {
    return this.#told.way === undefined || this.#told.fileDecides === true;
  }

  get hasProof(): boolean {
    return this.#proofs.size > 0;
  }

  learn(text: string): Way | 'either' | undefined {
    const way = this.#notation.wayOf(text);
    if (way && way !== 'either' && !this.#proofs.has(way)) this.#proofs.set(way, text.trim());
    return way;
  }

  /** Undefined if it is no such value, or goes against what was told. Throws if nothing says which way to read it. */
  read(text: string, line: number): Value | undefined {
    const own = this.learn(text);
    if (own !== 'either') {
      return !this.learns && own && own !== this.#told.way ? undefined : this.#notation.read(text, own);
    }
    this.#way ??= this.learns && this.#proofs.size === 1 ? [...this.#proofs.keys()][0] : this.#told.way;
    if (!this.#way) {
      const message = `“${text.trim()}” on line ${line} of ${this.#file} can be read in two ways. ${this.#notation.question}`;
      throw new ProblemError(this.#notation.code, message, line);
    }
    this.#doubt ??= text.trim();
    return this.#notation.read(text, this.#way);
  }

  /** Once all is read: says so if a cell that reads both ways may have been read wrongly, or not as told. */
  get warning(): Problem | undefined {
    if (!this.#doubt || !this.#way) return undefined;
    const { words } = this.#notation;
    const taken = `Cells such as “${this.#doubt}” are read with ${words[this.#way]}`;
    const other = [...this.#proofs].find(([way]) => way !== this.#way);
    const proof = this.#told.way !== undefined && this.#told.way !== this.#way && this.#proofs.get(this.#way);
    const message = other
      ? `${taken}, but ${this.#file} also has “${other[1]}”, with ${words[other[0]]}. Check them.`
      : proof && `${taken} in ${this.#file}, since it also has “${proof}”.`;
    return message ? { code: 'doubtful-reading', message } : undefined;
  }
}
