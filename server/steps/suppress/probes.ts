import { hash } from 'node:crypto';
import { MATCH_KINDS, type MatchKind } from '../../../shared/steps/suppress.ts';
import { BYTE_LENGTH, KEY, KeyBatch, POSITION } from '../../keys/key-batch.ts';
import { type KeyOptions, KeyReader } from '../../keys/key-reader.ts';
import type { RowBatch } from '../../tables/row-batch.ts';

const AT_SIGN = 0x40;

const HASH_OF_LENGTH: Record<number, MatchKind | undefined> = { 32: 'md5', 64: 'sha256' };

/** Adds the kinds of entry that are among a list's keys. Only those are worth looking for. */
export function noteKinds(keys: KeyBatch, kinds: Set<MatchKind>): void {
  const { count, starts, words, bytes } = keys;
  for (let index = 0; index < count; index++) {
    const start = (starts[index] + KEY) * 4;
    const length = words[starts[index] + BYTE_LENGTH];
    if (bytes[start] === AT_SIGN) kinds.add('domain');
    if (length !== 32 && length !== 64) continue;
    const kind = HASH_OF_LENGTH[length] as MatchKind;
    if (!kinds.has(kind) && isHex(bytes, start, start + length)) kinds.add(kind);
  }
}

const isHexDigit = (byte: number): boolean =>
  (byte >= 0x30 && byte <= 0x39) || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x66);

function isHex(bytes: Buffer, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (!isHexDigit(bytes[at])) return false;
  return true;
}

/** A way in which the maker of a list may have written a value before hashing it. */
interface Spelling {
  /** From the cell's text and the key that was made of it. */
  of(text: string, key: () => string): string;
  /** The one that is tried just before it. */
  follows?: Spelling;
}

const AS_WRITTEN: Spelling = { of: (text) => text };
const TIDIED: Spelling = { of: (text) => text.trim().toLowerCase(), follows: AS_WRITTEN };
const LOOSE: Spelling = { of: (_, key) => key(), follows: TIDIED };

/** One form in which a row's key is looked up. */
export interface Probe {
  kind: MatchKind;
  /** Of a hash: how the cell is spelt first. */
  spelling?: Spelling;
  isUpperHex?: boolean;
}

export function probesFor(kinds: Set<MatchKind>, { columns, restFrom, match }: KeyOptions, width: number): Probe[] {
  const isOneCell = restFrom === undefined ? columns.length === 1 : width === 1;
  return MATCH_KINDS.flatMap((kind): Probe[] => {
    if (kind === 'value') return [{ kind }];
    if (!isOneCell || !kinds.has(kind)) return [];
    if (kind === 'domain') return [{ kind }];
    if (match === 'loose') return [AS_WRITTEN, TIDIED, LOOSE].map((spelling) => ({ kind, spelling }));
    return [AS_WRITTEN, TIDIED].flatMap((spelling) =>
      [false, true].map((isUpperHex) => ({ kind, spelling, isUpperHex })),
    );
  });
}

/** Makes the keys of each probe for a file's rows. A record's owner is the number of its probe. */
export class Prober {
  readonly reader: KeyReader;
  /** The rows' own keys. */
  readonly values: KeyBatch;
  readonly #probes: Probe[];
  readonly #column: number;
  readonly #derived: KeyBatch;

  constructor(options: KeyOptions, probes: Probe[], hashMask: number | undefined) {
    this.reader = new KeyReader(options);
    this.#probes = probes;
    this.#column = options.columns[0] ?? 0;
    this.values = new KeyBatch(hashMask);
    this.#derived = new KeyBatch(hashMask);
  }

  /** With `hasValues`, `values` is filled for this batch already. */
  *keysOf(batch: RowBatch, hasValues = false): Generator<[Probe, KeyBatch]> {
    if (!hasValues) this.reader.read(batch, this.values);
    for (const [number, probe] of this.#probes.entries()) {
      this.#derived.count = 0;
      if (probe.kind === 'domain') this.#addDomains(number);
      else if (probe.kind !== 'value') this.#addHashes(number, probe, batch);
      yield [probe, probe.kind === 'value' ? this.values : this.#derived];
    }
  }

  #addDomains(number: number): void {
    const [values, domains] = [this.values, this.#derived];
    for (let index = 0; index < values.count; index++) {
      const [start, end] = [values.keyStart(index), values.keyEnd(index)];
      let at = end - 1;
      while (at > start && values.bytes[at] !== AT_SIGN) at--;
      if (at === start) continue;
      let to = domains.nextKeyByte;
      domains.reserve(to + end - at);
      while (at < end) domains.bytes[to++] = values.bytes[at++];
      domains.finishKey(to, values.field(index, POSITION), number, 0);
    }
  }

  #addHashes(number: number, { kind, spelling = AS_WRITTEN, isUpperHex }: Probe, batch: RowBatch): void {
    for (let index = 0; index < this.values.count; index++) {
      const position = this.values.field(index, POSITION);
      const cell = batch.cell(this.reader.rowOf(batch, position), this.#column);
      const key = (): string =>
        this.values.bytes.toString('utf8', this.values.keyStart(index), this.values.keyEnd(index));
      const text = spelling.of(cell, key);
      if (text === spelling.follows?.of(cell, key)) continue;
      const hex = hash(kind, text, 'hex');
      this.#derived.addText(isUpperHex ? hex.toUpperCase() : hex, position, number, 0);
    }
  }
}
