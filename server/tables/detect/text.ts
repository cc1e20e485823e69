import { isAscii } from 'node:buffer';
import type { Read } from '../../../shared/recipe/read.ts';
import { diskProblem } from '../../work/disk-problems.ts';
import { readRange } from '../../work/file-io.ts';
import { type Codec, codecFor } from '../encodings.ts';
import { settleEncoding, withoutCutCharacter } from './encoding.ts';
import { readHead } from './head.ts';

const PIECE_BYTES = 256 * 1024;
const LONGEST_CHARACTER_BYTES = 4;

/** Decodes as much of `bytes`, which the file continues past, as is made of whole characters. */
function decodeWhole(bytes: Buffer, codec: Codec): { text: string; length: number } {
  let length = codec.name === 'utf-8' ? withoutCutCharacter(bytes).length : bytes.length;
  const whole = { text: codec.decode(bytes, 0, length), length };
  // A cut character decodes as half a surrogate pair, or as U+FFFD, which in GB18030 a digit may follow.
  for (let { text } = whole; length > bytes.length - LONGEST_CHARACTER_BYTES; text = codec.decode(bytes, 0, length)) {
    if (!/(\ufffd.?|[\ud800-\udbff])$/.test(text.slice(-2))) return { text, length };
    length -= codec.unitBytes;
  }
  return whole;
}

function* decodePieces(location: string, name: string, read: Read): Generator<string> {
  let { encoding, encodingSettled, markBytes: offset } = readHead(location, name, read.encoding);
  for (;;) {
    const bytes = readRange(location, offset, PIECE_BYTES);
    if (!encodingSettled && !isAscii(bytes)) {
      encoding = settleEncoding(location, offset).encoding;
      encodingSettled = true;
    }
    if (bytes.length < PIECE_BYTES) {
      if (bytes.length > 0) yield codecFor(encoding).decode(bytes, 0, bytes.length);
      return;
    }
    const { text, length } = decodeWhole(bytes, codecFor(encoding));
    yield text;
    offset += length;
  }
}

/** The whole file decoded, a piece at a time, without its mark. A piece may end anywhere but inside a character. */
export function* readText(location: string, name: string, read: Read = {}): Generator<string> {
  try {
    yield* decodePieces(location, name, read);
  } catch (error) {
    throw diskProblem(error, name, 'read');
  }
}
