import type { KeyBatch } from '../key-batch.ts';
import { finderFor } from './find-terms.ts';
import { NO_TERM, Terms } from './terms.ts';

/** Node finds one text in a block of bytes about twenty times as fast as a finder reads it. */
const MOST_SOUGHT_ALONE = 12;

const NOWHERE = 2 ** 31 - 1;

type OnFound = (index: number, term: number) => void;

/** Gives a search that names each key of a batch that holds any of the terms, with the term that ends first in it. */
export function keySearch(terms: Buffer[]): (keys: KeyBatch, found: OnFound) => void {
  const finder = finderFor(Terms.of(terms));
  const sought = terms.filter((term) => term.length > 0);
  return (keys, found) => {
    // For each key, where the first term in it may begin.
    const starts = new Int32Array(keys.count).fill(sought.length > MOST_SOUGHT_ALONE ? 0 : NOWHERE);
    const block = keys.bytes.subarray(0, keys.starts[keys.count] * 4);
    for (const term of sought.length > MOST_SOUGHT_ALONE ? [] : sought) {
      for (let index = 0, at = block.indexOf(term); at >= 0; at = block.indexOf(term, keys.starts[index + 1] * 4)) {
        while (keys.starts[index + 1] * 4 <= at) index++;
        starts[index] = Math.min(starts[index], at);
      }
    }
    for (let index = 0; index < keys.count; index++) {
      if (starts[index] === NOWHERE) continue;
      const term = finder.firstIn(keys.bytes, Math.max(starts[index], keys.keyStart(index)), keys.keyEnd(index));
      if (term !== NO_TERM) found(index, term);
    }
  };
}
