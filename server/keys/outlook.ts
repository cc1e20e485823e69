const FIRST_LOOK = 1 / 32;
const SECOND_LOOK = 1 / 16;
/** Where new keys grow rarer, as when a list repeats itself, the start says little about the end. */
const STEADY = 0.97;
const SURELY_TOO_MUCH = 1.25;

interface Look {
  readBytes: number;
  keyBytes: number;
}

/** Foresees that an input's keys will not fit, so that memory is not filled in vain. A wrong guess only costs time. */
export class Outlook {
  readonly #inputBytes: number;
  readonly #roomBytes: number;
  #readBytes = 0;
  #first: Look | undefined;
  #isDecided = false;

  constructor(inputBytes: number, roomBytes: number) {
    this.#inputBytes = inputBytes;
    this.#roomBytes = roomBytes;
  }

  /** Call it after each batch, with that batch's bytes and the size of all the keys so far. */
  isHopeless(batchBytes: number, keyBytes: number): boolean {
    this.#readBytes += batchBytes;
    const readBytes = this.#readBytes;
    if (this.#isDecided || keyBytes < this.#roomBytes * (this.#first ? SECOND_LOOK : FIRST_LOOK)) return false;
    if (!this.#first) {
      this.#first = { readBytes, keyBytes };
      return false;
    }
    this.#isDecided = true;
    const pace = (keyBytes - this.#first.keyBytes) / (readBytes - this.#first.readBytes);
    const isSteady = pace >= (STEADY * this.#first.keyBytes) / this.#first.readBytes;
    return isSteady && keyBytes + pace * (this.#inputBytes - readBytes) > this.#roomBytes * SURELY_TOO_MUCH;
  }
}
