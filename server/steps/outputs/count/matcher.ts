/** Gets the number of a term and where it ends. Lines come in order, but matches within a line need not. */
export type OnMatch = (term: number, end: number) => void;

/** Finds every term in a text that is in search form, and allocates nothing while it does. */
export interface Matcher {
  search(text: Buffer, onMatch: OnMatch): void;
}

/** All in search form. The terms are distinct, and none is empty. */
export interface Sought {
  terms: Uint8Array[];
  prefix: Uint8Array;
  folded: Uint8Array;
}
