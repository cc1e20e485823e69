import type { Archive } from '../archive.ts';
import { splitAtTags } from '../slices/tags.ts';
import type { Workbook } from '../workbook.ts';
import { decodeXml, parseXml, readXml } from './xml.ts';

const STRICT = 'http://purl.oclc.org/ooxml/';
const UNPORTABLE = new RegExp(String.raw`<(/?)(?:\w+:)?(extLst)\b[^<>]*?(/?)>|<\?xml\s[^>]*>|${STRICT}\w+/main`, 'g');

/** The number format of each cell style. */
export async function readNumberFormats(archive: Archive, part: string): Promise<Workbook['numberFormats']> {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  let section = '';
  await parseXml(archive, part, {
    open(tag, attributes): void {
      if (tag === 'numFmts' || tag === 'cellXfs') section = tag;
      else if (tag === 'xf' && section === 'cellXfs') ids.push(Number(attributes().numFmtId ?? 0));
      else if (tag === 'numFmt' && section === 'numFmts') {
        const { numFmtId, formatCode = '' } = attributes();
        codes.set(Number(numFmtId), decodeXml(formatCode));
      }
    },
    close(tag): void {
      if (tag === section) section = '';
    },
  });
  return ids.map((id) => codes.get(id) ?? id);
}

/** A styles or theme part as a result can hold it: in UTF-8, not strict, and without extensions that need other parts. */
export async function* readPortablePart(archive: Archive, part: string): AsyncGenerator<string> {
  let inExtensions = false;
  for await (const { pieces } of splitAtTags(readXml(archive, part), UNPORTABLE)) {
    for (const piece of pieces) {
      if (typeof piece === 'string') yield inExtensions ? '' : piece;
      else if (piece.name === 'extlst') inExtensions = piece.kind === 'open';
      else if (!inExtensions && piece.written.startsWith(STRICT)) {
        yield `http://schemas.openxmlformats.org/${piece.written.split('/').at(-2)}/2006/main`;
      }
    }
  }
}
