import { StringDecoder } from 'node:string_decoder';
import type { Archive } from '../archive.ts';
import { damaged } from '../refusals.ts';
import { notUnderstood } from './change.ts';
import { checkUtf8 } from './outline.ts';

/** A part's XML in order: all up to its items, then runs of whole items, then the rest. */
export interface Stretch {
  kind: 'head' | 'items' | 'tail';
  xml: string;
  /** That of the part's elements, with its colon. */
  prefix: string;
}

/** Streams a part that is mostly one long list, such as the `row`s of `sheetData`, without parsing it. */
export async function* stretchesOf(
  archive: Archive,
  part: string,
  list: string,
  item: string,
): AsyncGenerator<Stretch> {
  const decoder = new StringDecoder();
  const opening = new RegExp(String.raw`<(\w+:|)${list}(?:\s[^>]*?)?(/?)>`);
  let prefix: string | undefined;
  let waiting = '';
  for await (const chunk of archive.read(part)) {
    const text = decoder.write(chunk);
    waiting += text;
    if (prefix === undefined) {
      const match = opening.exec(checkUtf8(waiting));
      if (!match) continue;
      prefix = match[1];
      yield { kind: 'head', xml: waiting.slice(0, match.index) + match[0].replace('/>', '>'), prefix };
      waiting = (match[2] ? `</${prefix}${list}>` : '') + waiting.slice(match.index + match[0].length);
    }
    const closing = `</${prefix}${item}>`;
    if (!text.includes(closing)) continue;
    const listEnd = waiting.indexOf(`</${prefix}${list}>`);
    const last = waiting.lastIndexOf(closing, listEnd < 0 ? undefined : listEnd);
    if (last < 0) continue;
    yield { kind: 'items', xml: waiting.slice(0, last + closing.length), prefix };
    waiting = waiting.slice(last + closing.length);
  }
  const end = waiting.indexOf(`</${prefix}${list}>`);
  if (prefix === undefined || end < 0) throw damaged(archive.name);
  yield { kind: 'items', xml: waiting.slice(0, end), prefix };
  yield { kind: 'tail', xml: waiting.slice(end), prefix };
}

export const sheetStretches = (archive: Archive, part: string): AsyncGenerator<Stretch> =>
  stretchesOf(archive, part, 'sheetData', 'row');

/** Cuts a run of rows apart. */
export function rowsIn({ xml, prefix }: Stretch): string[] {
  const [opening, closing] = [`<${prefix}row`, `</${prefix}row>`];
  const rows: string[] = [];
  for (let start = xml.indexOf(opening); start >= 0; ) {
    const tagEnd = xml.indexOf('>', start);
    const end = xml[tagEnd - 1] === '/' ? tagEnd + 1 : xml.indexOf(closing, tagEnd) + closing.length;
    if (end <= tagEnd) throw notUnderstood();
    rows.push(xml.slice(start, end));
    start = xml.indexOf(opening, end);
  }
  return rows;
}
