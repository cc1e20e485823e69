const RUN_BYTES = 64 * 1024;
/** A mark for less than this would save nothing. */
const LEAST_RUN_BYTES = 4 * 1024;
/** No recipe is nested deeper. */
const MOST_DEPTH = 16;
const [QUOTE, BACKSLASH, COMMA, OPEN, CLOSE, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,[]{}');

export interface FoundRun {
  /** Where the bracket of its array or the brace of its object stands. */
  opening: number;
  isArray: boolean;
  start: number;
  end: number;
  /** How many items of the array or object come before it. */
  first: number;
}

interface Open extends Omit<FoundRun, 'end'> {
  items: number;
  /** The item in hand has runs of its own, and so is in none. */
  holdsRun: boolean;
}

/** Cuts the long arrays and objects of a JSON text into runs of items. It checks nothing: `JSON.parse` does that. */
export class RunFinder {
  readonly #open: Open[] = [];
  #depth = 0;
  #offset = 0;
  #isInString = false;
  /** How far an escape reaches into the next chunk. */
  #skipped = 0;

  /** The runs that end in the next chunk of the text. No two overlap. */
  runsIn(chunk: Buffer): FoundRun[] {
    const runs: FoundRun[] = [];
    let isInString = this.#isInString;
    let at = this.#skipped;
    for (; at < chunk.length; at++) {
      const byte = chunk[at];
      if (byte === QUOTE) isInString = !isInString;
      else if (!isInString) this.#meet(byte, this.#offset + at, runs);
      else if (byte === BACKSLASH) at++;
    }
    this.#isInString = isInString;
    this.#skipped = at - chunk.length;
    this.#offset += chunk.length;
    return runs;
  }

  #meet(byte: number, at: number, runs: FoundRun[]): void {
    if (byte === OPEN || byte === OPEN_OBJECT) {
      if (this.#depth++ >= MOST_DEPTH) return;
      this.#open.push({ opening: at, isArray: byte === OPEN, start: at + 1, first: 0, items: 0, holdsRun: false });
    } else if (byte === COMMA) {
      this.#endItem(at, RUN_BYTES, runs);
    } else if ((byte === CLOSE || byte === CLOSE_OBJECT) && this.#depth > 0) {
      this.#endItem(at, LEAST_RUN_BYTES, runs);
      if (--this.#depth < MOST_DEPTH) this.#open.pop();
    }
  }

  #endItem(end: number, leastBytes: number, runs: FoundRun[]): void {
    const inner = this.#open[this.#depth - 1];
    if (!inner) return;
    inner.items++;
    const { opening, isArray, start, first, holdsRun } = inner;
    if (!holdsRun && end - start < leastBytes) return;
    if (!holdsRun) runs.push({ opening, isArray, start, end, first });
    for (const outer of this.#open) outer.holdsRun = true;
    Object.assign(inner, { start: end + 1, first: inner.items, holdsRun: false });
  }
}
