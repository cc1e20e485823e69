import type { Progress } from '../../../work/progress.ts';
import { markedEncoding } from '../signs.ts';

export interface TextChunk {
  text: string;
  /** How much of the whole has been read, from 0 to 1. */
  share: number;
}

/** Decodes `size` bytes as they come. A byte-order mark overrules `encoding`. */
export async function* decodeChunks(
  chunks: AsyncIterable<Buffer>,
  size: number,
  encoding: string,
  progress: Progress,
): AsyncGenerator<TextChunk> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let done = 0;
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(markedEncoding(chunk) ?? encoding);
    done += chunk.length;
    progress.advance(0);
    yield { text: decoder.decode(chunk, { stream: true }), share: Math.min(1, done / size) };
  }
}

/** Like SheetJS, this takes a comment that is never closed to reach the end. */
export async function* withoutComments(chunks: AsyncIterable<TextChunk>): AsyncGenerator<TextChunk> {
  let rest = '';
  let mark: '<!--' | '-->' = '<!--';
  for await (const { text, share } of chunks) {
    rest += text;
    let kept = '';
    for (let at = rest.indexOf(mark); at >= 0; at = rest.indexOf(mark)) {
      if (mark === '<!--') kept += rest.slice(0, at);
      rest = rest.slice(at + mark.length);
      mark = mark === '<!--' ? '-->' : '<!--';
    }
    // The chunk may end in half a mark.
    if (mark === '<!--') kept += rest.slice(0, -mark.length);
    rest = rest.slice(-mark.length);
    yield { text: kept, share };
  }
  if (mark === '<!--') yield { text: rest, share: 1 };
}
