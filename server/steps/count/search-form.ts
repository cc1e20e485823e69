import { isAscii } from 'node:buffer';
import { folded } from '../../../shared/loose.ts';
import { type TextChunk, textOf } from '../outputs/text-chunks.ts';

// Terms and text are searched as UTF-8 in a form that lets a matcher ignore Unicode. What is not ASCII is already
// composed and folded, and counts as part of a word unless it stands between two of these.
const APART = '\x01';
/** Scripts that are written without spaces have no edges of words to find. */
const OUTSIDE_WORDS =
  /[^\0-\x7f\p{L}\p{M}\p{N}]|[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/gu;
/** With the character before it, to which an accent may belong. */
const PAST_ASCII = /[\0-\x7f]?[^\0-\x7f]+/g;
const MOST_REMEMBERED = 20_000;
const LONGEST_REMEMBERED = 12;

/** 1 for each byte that is part of a word: as in grep, letters, digits and the underscore. */
export const IN_WORD = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte >= 0x80 || /\w/.test(String.fromCharCode(byte))),
);

export class SearchForm {
  /** What each byte of a text is compared as. */
  readonly folded: Uint8Array;
  readonly matchCase: boolean;
  readonly #remembered = new Map<string, string>();

  constructor(matchCase: boolean) {
    this.matchCase = matchCase;
    const isFolded = (byte: number): boolean => !matchCase && byte >= 0x41 && byte <= 0x5a;
    this.folded = Uint8Array.from({ length: 256 }, (_, byte) => (isFolded(byte) ? byte + 0x20 : byte));
  }

  /** No match reaches over a line end. */
  ofTerm(term: string): Uint8Array {
    const bytes = this.#of(term.replace(/[\r\n]+/g, ' '));
    for (let at = 0; at < bytes.length; at++) bytes[at] = this.folded[bytes[at]];
    return bytes;
  }

  /** It has the same lines as the chunk. ASCII is searched where it lies. */
  ofChunk(chunk: TextChunk): Buffer {
    return chunk.codec.unitBytes === 1 && isAscii(chunk.bytes) ? chunk.bytes : this.#of(textOf(chunk));
  }

  #of(text: string): Buffer {
    return Buffer.from(text.replace(PAST_ASCII, (run) => this.#remembered.get(run) ?? this.#ofRun(run)));
  }

  #ofRun(run: string): string {
    const same = this.matchCase ? run.normalize('NFC') : folded(run);
    const form = same.replace(OUTSIDE_WORDS, `${APART}$&${APART}`) || APART;
    if (run.length <= LONGEST_REMEMBERED && this.#remembered.size < MOST_REMEMBERED) this.#remembered.set(run, form);
    return form;
  }
}
