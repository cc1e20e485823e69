import { TermFinder } from '../../../keys/term-finder.ts';
import type { Matcher, OnMatch, Sought } from './matcher.ts';

/** Finds terms anywhere, inside words too. */
export class PartMatcher implements Matcher {
  readonly #finder: TermFinder;
  readonly #folded: Uint8Array;

  constructor({ terms, prefix, form }: Sought) {
    this.#finder = new TermFinder(terms.map((term) => Buffer.concat([prefix, term])));
    this.#folded = form.folded;
  }

  search(text: Buffer, onMatch: OnMatch): void {
    this.#finder.eachIn(text, this.#folded, onMatch);
  }
}
