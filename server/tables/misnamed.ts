import type { Read } from '../../shared/recipe/read.ts';
import { readRange } from '../work/file-io.ts';
import { readTextSigns } from './detect/text-signs.ts';
import { isBinary, isWorkbook, markedEncoding } from './workbooks/signs.ts';

const INSPECTED_BYTES = 4096;
// biome-ignore lint/suspicious/noControlCharactersInRegex: a ZIP starts so
const WORKBOOK_PARTS = /^PK\x03\x04.*(?:\[Content_Types\]\.xml|_rels\/|xl\/|docProps\/|opendocument\.spreadsheet)/s;
const WORKBOOK_MARKUP = /^<(?:\?xml|!doctype html|html|table)\b.*<(?:Workbook|table|tr)\b/is;
/** Markup, SYLK, DIF and a web page in one file. They are text, and would read as nonsense. */
const NO_TABLE = /^(?:<|ID;P|TABLE\r?\n0,|MIME-Version:)/;

interface Named {
  location: string;
  path: string;
  read: Read;
}

function holdsWorkbook(start: Buffer, name: string): boolean {
  const text = new TextDecoder(markedEncoding(start)).decode(start).trimStart();
  if (!isWorkbook(name)) {
    const isCompound = isBinary(start) && start[0] !== 9;
    return isCompound || WORKBOOK_PARTS.test(text) || WORKBOOK_MARKUP.test(text);
  }
  // It throws for what is not text.
  readTextSigns(start, name);
  return isBinary(start) || text === '' || NO_TABLE.test(text);
}

const known = new WeakMap<Named, boolean>();

/** Exports often have the wrong ending, so among those of tables and workbooks the content decides. */
export function readsAsWorkbook(file: Named): boolean {
  const { location, path, read } = file;
  if (read.format === 'workbook' && !isWorkbook(path)) return true;
  if (!isWorkbook(path) && !/\.[ct]sv$/i.test(path)) return false;
  try {
    if (!known.has(file)) known.set(file, holdsWorkbook(readRange(location, 0, INSPECTED_BYTES), path));
  } catch {
    // The reader that its name suggests will say what is wrong with it.
    known.set(file, isWorkbook(path));
  }
  return known.get(file) as boolean;
}
