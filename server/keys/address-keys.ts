import { BETWEEN_CELLS, KeyBatch, OWNER, POSITION, SHEET_ROW } from './key-batch.ts';

/** `anywhere` is for a key of one cell, to which a stray comma may have added more. */
export type AddressSearch = 'anywhere' | 'in each cell';

const BEFORE = String.raw`[^\s<>()[\],;:"|@；，、“”‘]`;
const DOMAIN = String.raw`@[\p{L}\p{M}\p{N}_-]+(?:\.[\p{L}\p{M}\p{N}_-]+)+`;
/** An address, or a whole domain as a list may give it. Outlook puts some in single quotes. */
const ADDRESS = new RegExp(`(?<!${BEFORE})'?(${BEFORE}*${DOMAIN})`, 'gu');
/** The kernel looks for the same bytes. */
const NOT_PLAIN = /[^+\--9?-Z\\^-{}-\x7f]/;
const CELL_BREAK = String.fromCharCode(BETWEEN_CELLS);
/** Several cells with several addresses each stand for every mix of them, up to this many. */
const MOST_MIXES = 1000;

/** A cell with no address stands for itself. Both are UTF-8, with a character for each byte. */
function formsOf(cell: string): string[] {
  if (!cell.includes('@') || !NOT_PLAIN.test(cell)) return [cell];
  const found = [...Buffer.from(cell, 'latin1').toString().matchAll(ADDRESS)].map(([, address]) => address);
  // Bad bytes make a key that nothing else matches, and must go on doing so.
  if (found.length === 0 || cell.includes('\xfe')) return [cell];
  return [...new Set(found)].map((address) => Buffer.from(address).toString('latin1'));
}

function keysFor(key: string, search: AddressSearch): string[] {
  if (search === 'anywhere') {
    const line = key.replaceAll(CELL_BREAK, ',');
    const forms = formsOf(line);
    return forms[0] === line ? [key] : forms;
  }
  const mixed = (starts: string[], ends: string[]): string[] =>
    starts.flatMap((start) => ends.map((end) => start + CELL_BREAK + end)).slice(0, MOST_MIXES);
  return key.split(CELL_BREAK).map(formsOf).reduce(mixed);
}

const old = new KeyBatch();

/** Puts a key for each e-mail address in place of those at `places`, such as `ann lee <ann@example.com>`. */
export function splitIntoAddresses(keys: KeyBatch, places: Iterable<number>, search: AddressSearch): void {
  const { count } = keys;
  let done = -1;
  for (const place of places) {
    const from = done < 0 ? keys : old;
    const key = from.bytes.toString('latin1', from.keyStart(place), from.keyEnd(place));
    const found = keysFor(key, search);
    if (found.length === 1 && found[0] === key) continue;
    if (done < 0) {
      old.count = 0;
      old.append(keys, 0, count);
      keys.count = place;
    } else keys.append(old, done, place);
    for (const text of found) {
      keys.addText(text, old.field(place, POSITION), old.field(place, OWNER), old.field(place, SHEET_ROW), 'latin1');
    }
    done = place + 1;
  }
  if (done >= 0) keys.append(old, done, count);
}
