import { SortedTerms } from './sorted-terms.ts';
import { TermAutomaton } from './term-automaton.ts';
import type { TermFinder, Terms } from './terms.ts';

/** The automaton is quicker, but takes about 25 bytes for each byte of the terms. */
const MOST_AUTOMATON_BYTES = 2 ** 20 - 1;

export const finderFor = (terms: Terms, prefix: Uint8Array = new Uint8Array(0)): TermFinder =>
  new (terms.byteLength + prefix.length <= MOST_AUTOMATON_BYTES ? TermAutomaton : SortedTerms)(terms, prefix);
