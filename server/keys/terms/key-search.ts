import type { KeyBatch } from '../key-batch.ts';
import { finderFor } from './find-terms.ts';
import { NO_TERM, Terms } from './terms.ts';

/** Node finds one text in a block of bytes about twenty times as fast as a finder reads it. */
const MOST_SOUGHT_ALONE = 12;

type OnFound = (index: number, term: number) => void;

/** Gives a search that names each key of a batch that holds any of the terms, with the term that ends first in it. */
export function keySearch(terms: Buffer[]): (keys: KeyBatch, found: OnFound) => void {
  const finder = finderFor(Terms.of(terms));
  const sought = terms.filter((term) => term.length > 0);
  return (keys, found) => {
    const isCandidate = new Uint8Array(keys.count).fill(Number(sought.length > MOST_SOUGHT_ALONE));
    const block = keys.bytes.subarray(0, keys.starts[keys.count] * 4);
    for (const term of sought.length > MOST_SOUGHT_ALONE ? [] : sought) {
      for (let index = 0, at = block.indexOf(term); at >= 0; at = block.indexOf(term, keys.starts[index + 1] * 4)) {
        while (keys.starts[index + 1] * 4 <= at) index++;
        isCandidate[index] = 1;
      }
    }
    for (let index = 0; index < keys.count; index++) {
      const term = isCandidate[index] ? finder.firstIn(keys.bytes, keys.keyStart(index), keys.keyEnd(index)) : NO_TERM;
      if (term !== NO_TERM) found(index, term);
    }
  };
}
