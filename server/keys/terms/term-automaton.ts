import { NO_TERM, type TermFinder, type Terms } from './terms.ts';

const ROOT = 0;

/** Finds terms in one pass over bytes (Aho–Corasick), in memory that grows only with the terms' length. */
export class TermAutomaton implements TermFinder {
  /** Open addressing: the edge from a state by a byte is known by the state that it leads to. */
  readonly #edges: Int32Array;
  readonly #shift: number;
  readonly #parents: Int32Array;
  readonly #bytes: Uint8Array;
  readonly #fallbacks: Int32Array;
  /** A term that ends at each state. */
  readonly #terms: Int32Array;
  /** For each term, the longest other one that it ends with. */
  readonly #shorter: Int32Array;

  constructor(terms: Terms, prefix: Uint8Array) {
    const mostStates = 1 + prefix.length + terms.byteLength;
    const bits = Math.ceil(Math.log2(mostStates * 2));
    this.#edges = new Int32Array(2 ** bits);
    this.#shift = 32 - bits;
    this.#parents = new Int32Array(mostStates);
    this.#bytes = new Uint8Array(mostStates);
    this.#fallbacks = new Int32Array(mostStates);
    this.#terms = new Int32Array(mostStates).fill(NO_TERM);
    this.#shorter = this.#build(terms, prefix).map((state) => this.#terms[this.#fallbacks[state]]);
  }

  firstIn(text: Uint8Array, start: number, end: number): number {
    let state = ROOT;
    for (let at = start; at < end; at++) {
      state = this.#next(state, text[at]);
      if (this.#terms[state] !== NO_TERM) return this.#terms[state];
    }
    return NO_TERM;
  }

  eachIn(text: Uint8Array, readAs: Uint8Array, found: (term: number, end: number) => void): void {
    let state = ROOT;
    for (let at = 0; at < text.length; at++) {
      state = this.#next(state, readAs[text[at]]);
      for (let term = this.#terms[state]; term !== NO_TERM; term = this.#shorter[term]) found(term, at + 1);
    }
  }

  /**
   * Returns the state at which each term ends.
   * All terms grow a byte at a time, so that the shorter states that a fallback needs are already there.
   */
  #build(terms: Terms, prefix: Uint8Array): Int32Array {
    let states = 1;
    const grow = (parent: number, byte: number): number => {
      const slot = this.#slotOf(parent, byte);
      if (this.#edges[slot] === ROOT) {
        this.#fallbacks[states] = parent === ROOT ? ROOT : this.#next(this.#fallbacks[parent], byte);
        this.#terms[states] = this.#terms[this.#fallbacks[states]];
        this.#parents[states] = parent;
        this.#bytes[states] = byte;
        this.#edges[slot] = states++;
      }
      return this.#edges[slot];
    };
    const reached = new Int32Array(terms.length).fill(prefix.reduce(grow, ROOT));
    let growing = [...reached.keys()];
    for (let depth = 0; growing.length > 0; depth++) {
      growing = growing.filter((term) => terms.lengthOf(term) > depth);
      for (const term of growing) {
        reached[term] = grow(reached[term], terms.bytes[terms.bounds[term] + depth]);
        if (terms.lengthOf(term) === depth + 1) this.#terms[reached[term]] = term;
      }
    }
    return reached;
  }

  #next(from: number, byte: number): number {
    for (let state = from; ; state = this.#fallbacks[state]) {
      const next = this.#edges[this.#slotOf(state, byte)];
      if (next !== ROOT || state === ROOT) return next;
    }
  }

  #slotOf(state: number, byte: number): number {
    let slot = Math.imul((state << 8) | byte, 0x9e3779b1) >>> this.#shift;
    for (; ; slot = (slot + 1) & (this.#edges.length - 1)) {
      const next = this.#edges[slot];
      if (next === ROOT || (this.#parents[next] === state && this.#bytes[next] === byte)) return slot;
    }
  }
}
