import { Parser } from 'saxen';
import { LIMITS } from '../../../../shared/limits.ts';
import type { Archive } from '../archive.ts';
import { damaged, readProblem } from '../refusals.ts';
import type { TextChunk } from '../slices/text-chunks.ts';

/** Values are as written: pass those that are text through `decodeXml`. */
export type Attributes = Record<string, string | undefined>;

/** Tags come without their prefix. An error that a handler throws is reported as a damaged workbook. */
export interface XmlHandler {
  open(tag: string, attributes: () => Attributes): void;
  close?(tag: string): void;
  /** As written, like an attribute. */
  text?(written: string): void;
  /** After an element of this name, `read` takes as many more of them as it can, and returns where it stopped. */
  shortcut?: { tag: string; read(xml: string, at: number): number };
}

/** Far above Excel's longest cell. The parser scans an unfinished tag or text again with every chunk. */
const MOST_CHARACTERS_BETWEEN_TAGS = 4 * 1024 * 1024;

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** saxen's own decoder garbles references to characters past U+FFFF, such as emoji. */
export function decodeXml(written: string): string {
  if (!/[&\r_]/.test(written)) return written;
  return written
    .replace(/\r\n?/g, '\n')
    .replace(/&(?:#(\d+|x[\da-fA-F]+)|(amp|lt|gt|quot|apos));/g, (_, code?: string, entity = ''): string =>
      code ? String.fromCodePoint(Number(`0${code}`)) : ENTITIES[entity],
    )
    .replace(/_x([\da-fA-F]{4})_/g, (_, code: string): string => String.fromCharCode(Number.parseInt(code, 16)));
}

export const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

async function* decodePart(archive: Archive, part: string): AsyncGenerator<TextChunk> {
  let done = 0;
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of archive.read(part)) {
    decoder ??= new TextDecoder(chunk[0] === 0xff ? 'utf-16le' : chunk[0] === 0xfe ? 'utf-16be' : 'utf-8');
    done += chunk.length;
    yield { text: decoder.decode(chunk, { stream: true }), share: done / archive.sizeOf(part) };
  }
}

/** Parses a part a chunk at a time, and yields the share of it that is done after each. */
export async function* streamXml(archive: Archive, part: string, handler: XmlHandler): AsyncGenerator<number> {
  const { shortcut } = handler;
  const endTag = `</${shortcut?.tag}>`;
  let sinceTag = 0;
  let mayTakeShortcut = false;
  const parser = new Parser()
    .on('openTag', (name, attributes) => {
      sinceTag = 0;
      handler.open(localName(name), attributes);
    })
    .on('closeTag', (name) => {
      mayTakeShortcut = name === shortcut?.tag;
      handler.close?.(localName(name));
    })
    .on('text', (written) => handler.text?.(written))
    .on('cdata', (text) => handler.text?.(text.replaceAll('&', '&amp;')));

  function parse(xml: string): void {
    let at = 0;
    for (let end = shortcut ? xml.indexOf(endTag) : -1; shortcut && end >= 0; end = xml.indexOf(endTag, at)) {
      // An end tag in a comment closes nothing.
      parser.write(xml.slice(at, end));
      mayTakeShortcut = false;
      parser.write(endTag);
      at = mayTakeShortcut ? shortcut.read(xml, end + endTag.length) : end + endTag.length;
      if (mayTakeShortcut) sinceTag = 0;
    }
    parser.write(xml.slice(at));
  }
  try {
    for await (const { text, share } of decodePart(archive, part)) {
      sinceTag += text.length;
      if (sinceTag > MOST_CHARACTERS_BETWEEN_TAGS) throw damaged(archive.name);
      parse(text);
      yield share;
    }
    parser.end();
  } catch (error) {
    throw readProblem(error, archive.name);
  }
}

/** For the parts that describe a workbook, which are small unless something is wrong. */
function checkSmall(archive: Archive, part: string): void {
  if (archive.sizeOf(part) > LIMITS.otherWorkbookBytes) throw damaged(archive.name);
}

export async function parseXml(archive: Archive, part: string, handler: XmlHandler): Promise<void> {
  checkSmall(archive, part);
  for await (const _share of streamXml(archive, part, handler));
}

export async function* readXml(archive: Archive, part: string): AsyncGenerator<TextChunk> {
  checkSmall(archive, part);
  yield* decodePart(archive, part);
}
