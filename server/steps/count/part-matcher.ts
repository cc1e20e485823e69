import { finderFor } from '../../keys/terms/find-terms.ts';
import type { TermFinder } from '../../keys/terms/terms.ts';
import type { Matcher, OnMatch, Sought } from './matcher.ts';

/** Finds terms anywhere, inside words too. */
export class PartMatcher implements Matcher {
  readonly #finder: TermFinder;
  readonly #folded: Uint8Array;

  constructor({ terms, prefix, form }: Sought) {
    this.#finder = finderFor(terms, prefix);
    this.#folded = form.folded;
  }

  search(text: Buffer, onMatch: OnMatch): void {
    this.#finder.eachIn(text, this.#folded, onMatch);
  }
}
