import type { Terms } from '../../keys/terms/terms.ts';
import type { SearchForm } from './search-form.ts';

/** Gets the number of a term and where it ends. Lines come in order, but matches within a line need not. */
export type OnMatch = (term: number, end: number) => void;

/** Finds every term in a text that is in search form, and allocates nothing while it does. */
export interface Matcher {
  search(text: Buffer, onMatch: OnMatch): void;
}

/** The terms and the prefix are in search form. The terms are distinct, and none is empty. */
export interface Sought {
  terms: Terms;
  prefix: Uint8Array;
  form: SearchForm;
}
