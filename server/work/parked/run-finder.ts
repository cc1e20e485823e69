const RUN_BYTES = 64 * 1024;
/** A mark for less than this would save nothing. */
const LEAST_RUN_BYTES = 4 * 1024;
const [QUOTE, BACKSLASH, COMMA, OPEN, CLOSE, OPEN_OBJECT] = Buffer.from('"\\,[]{');
const NONE = -1;

export interface FoundRun {
  /** Where the array's bracket stands. */
  array: number;
  start: number;
  end: number;
}

/** Cuts the long, flat arrays of a JSON text into runs of items. It checks nothing: `JSON.parse` does that. */
export class RunFinder {
  #offset = 0;
  #isInString = false;
  /** How far an escape reaches into the next chunk. */
  #skipped = 0;
  #array = NONE;
  #start = 0;

  /** The runs that end in the next chunk of the text. */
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
    const length = at - this.#start;
    const endsRun = byte === COMMA ? length >= RUN_BYTES : byte === CLOSE && length >= LEAST_RUN_BYTES;
    if (endsRun && this.#array !== NONE) runs.push({ array: this.#array, start: this.#start, end: at });
    if (endsRun || byte === OPEN) this.#start = at + 1;
    if (byte === OPEN) this.#array = at;
    else if (byte === CLOSE || byte === OPEN_OBJECT) this.#array = NONE;
  }
}
