import type { TextChunk } from './text-chunks.ts';

export interface Tag {
  written: string;
  /** In lower case, without its prefix. */
  name: string;
  kind: 'open' | 'close' | 'empty';
}

/** A tag that starts this near the end of a chunk waits for the next, since it may hold a stray `<` or `>`. */
const WAITING_CHARACTERS = 4 * 1024;
const MOST_TAG_CHARACTERS = 4 * 1024 * 1024;

/** Finds tags as SheetJS does. An XML parser would refuse the stray `<` and `&` that exports often have. */
export function xmlTags(names: string[], flags = ''): RegExp {
  const attributes = String.raw`(?:\s+[^<>=?"'\s]+="[^"]*")*`;
  return new RegExp(String.raw`<(/?)(?:[^\s<>!?/:"]*:)?(${names.join('|')})${attributes}\s*(/?)>`, `g${flags}`);
}

/** Finds an attribute with any prefix. The group is its value, as written. */
export const attributePattern = (name: string): RegExp => new RegExp(`(?<=[\\s:])${name}="([^"]*)"`);

/** How much of a text that goes on can be searched for tags already. */
function settledLength(text: string): number {
  const last = text.lastIndexOf('<');
  const isUnfinished = last >= 0 && text.length - last < MOST_TAG_CHARACTERS && !text.includes('>', last);
  const length = Math.max(0, Math.min(text.length - WAITING_CHARACTERS, isUnfinished ? last : text.length));
  const splitsPair = (text.codePointAt(length - 1) ?? 0) > 0xffff;
  return splitsPair ? length - 1 : length;
}

/** Splits a text into the tags that `tags` finds and what lies between them, however it is cut into chunks. */
export async function* splitAtTags(
  chunks: AsyncIterable<TextChunk>,
  tags: RegExp,
): AsyncGenerator<{ pieces: (string | Tag)[]; share: number }> {
  let rest = '';
  const split = (settled: number): (string | Tag)[] => {
    const pieces: (string | Tag)[] = [];
    let done = 0;
    for (const match of rest.matchAll(tags)) {
      if (match.index >= settled) break;
      const [written, closing, name = written, empty] = match;
      const kind = closing ? 'close' : empty ? 'empty' : 'open';
      pieces.push(rest.slice(done, match.index), { written, name: name.toLowerCase(), kind });
      done = match.index + written.length;
    }
    pieces.push(rest.slice(done, settled));
    rest = rest.slice(Math.max(done, settled));
    return pieces;
  };
  for await (const { text, share } of chunks) {
    rest += text;
    yield { pieces: split(settledLength(rest)), share };
  }
  yield { pieces: split(rest.length), share: 1 };
}
