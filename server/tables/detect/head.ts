import { isAscii, isUtf8 } from 'node:buffer';
import { readRange } from '../../work/file-io.ts';
import { codecFor } from '../encodings.ts';
import type { Layout } from '../layout.ts';
import { settleEncoding, withoutCutCharacter } from './encoding.ts';
import { readTextSigns } from './text-signs.ts';

export const HEAD_BYTES = 32 * 1024;

export interface Head extends Pick<Layout, 'encoding' | 'encodingSettled' | 'markBytes' | 'doubts'> {
  /** The file's first bytes, past its mark. */
  bytes: Buffer;
  /** The file has no more. */
  isWhole: boolean;
}

/** The start of a text file, and its encoding as far as that shows. */
export function readHead(location: string, name: string, givenEncoding?: string, length = HEAD_BYTES): Head {
  const start = readRange(location, 0, length);
  const signs = readTextSigns(start, name);
  const encoding = givenEncoding ? codecFor(givenEncoding).name : signs.encoding;
  const markBytes = encoding === signs.encoding ? signs.markBytes : 0;
  const isWhole = start.length < length;
  const head = { bytes: start.subarray(markBytes), isWhole, markBytes, encodingSettled: true, doubts: [] };
  if (encoding) return { ...head, encoding };
  if (isAscii(start)) return { ...head, encoding: 'utf-8', encodingSettled: false };
  const checked = isWhole ? start : withoutCutCharacter(start);
  if (isUtf8(checked) && !isAscii(checked)) return { ...head, encoding: 'utf-8' };
  return { ...head, ...settleEncoding(location, 0) };
}
