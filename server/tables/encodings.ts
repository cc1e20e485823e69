import { createRequire } from 'node:module';
import { ProblemError } from '../../shared/problems.ts';
import { SHEET_ENCODING, withoutValues } from './cell-values.ts';

export interface Codec {
  /** The WHATWG label. */
  name: string;
  unitBytes: 1 | 2;
  /** Never strips a byte-order mark. */
  decode(bytes: Buffer, start: number, end: number): string;
  /** Writes no mark. Undefined where the encoding cannot hold the text. */
  encode(text: string): Buffer | undefined;
  /**
   * Only where a byte below 0x80 may be part of another character. `bytes[0, length)` starts at a character.
   * Writes one byte for each unit: the ASCII character, or 0x80 for any unit of another character.
   */
  maskInto?(bytes: Buffer, length: number, mask: Buffer): void;
}

/** In a mask, a unit of a character that is not ASCII. */
export const NOT_ASCII = 0x80;
const REPLACEMENT = '\ufffd';
const LONE_SURROGATE = /\p{Surrogate}/u;

// Loaded on first use, since most files are UTF-8. Node's own decoders cannot encode, and misread windows-1252.
let loadedIconv: typeof import('iconv-lite') | undefined;
function iconv(): typeof import('iconv-lite') {
  loadedIconv ??= createRequire(import.meta.url)('iconv-lite') as typeof import('iconv-lite');
  return loadedIconv;
}

const utf8: Codec = {
  name: 'utf-8',
  unitBytes: 1,
  decode: (bytes, start, end) => bytes.toString('utf8', start, end),
  encode: (text) => (LONE_SURROGATE.test(text) ? undefined : Buffer.from(text)),
};

const sheet: Codec = {
  ...utf8,
  name: SHEET_ENCODING,
  decode: (bytes, start, end) => withoutValues(bytes.toString('utf8', start, end)),
};

function utf16(name: string): Codec {
  const isBigEndian = name === 'utf-16be';
  const low = isBigEndian ? 1 : 0;
  return {
    name,
    unitBytes: 2,
    decode(bytes: Buffer, start: number, end: number): string {
      if (!isBigEndian) return bytes.toString('utf16le', start, end);
      const units = bytes.subarray(start, end);
      const wholeUnits = Buffer.from(units.subarray(0, units.length - (units.length % 2)));
      return wholeUnits.swap16().toString('utf16le');
    },
    encode: (text) => (isBigEndian ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, 'utf16le')),
    maskInto(bytes: Buffer, length: number, mask: Buffer): void {
      for (let at = 0, unit = 0; at + 1 < length; at += 2, unit++) {
        const byte = bytes[at + low];
        mask[unit] = byte < 0x80 && bytes[at + 1 - low] === 0 ? byte : NOT_ASCII;
      }
    },
  };
}

function codePage(name: string, iconvName: string): Codec {
  const everyByte = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
  // As in WHATWG, an unassigned byte below 0xA0 is a control character, so that it survives an edit of its cell.
  const characters = [...iconv().decode(everyByte, iconvName)].map((character, byte) =>
    character === REPLACEMENT && byte < 0xa0 ? String.fromCharCode(byte) : character,
  );
  const byteOf = new Map(characters.map((character, byte) => [character, byte]));
  byteOf.delete(REPLACEMENT);
  const characterOf = (byte: string): string => characters[byte.charCodeAt(0)];
  const translate = (bytes: string): string => bytes.replace(/[\x80-\xff]/g, characterOf);
  return {
    name,
    unitBytes: 1,
    decode: (bytes, start, end) => translate(bytes.toString('latin1', start, end)),
    encode(text: string): Buffer | undefined {
      const bytes = Buffer.allocUnsafe(text.length);
      for (let at = 0; at < text.length; at++) {
        const byte = byteOf.get(text[at]);
        if (byte === undefined) return undefined;
        bytes[at] = byte;
      }
      return bytes;
    },
  };
}

type IsPair = (first: number, second: number) => boolean;

const isLead = (byte: number): boolean => byte > 0x80 && byte < 0xff;
const isPlainPair: IsPair = (first, second) => isLead(first) && second >= 0x40 && second !== 0x7f;
// A four-byte character is two pairs that each end in a digit.
const isGbPair: IsPair = (first, second) =>
  isPlainPair(first, second) || (isLead(first) && second >= 0x30 && second <= 0x39);

/** For each encoding of several bytes a character: which two bytes belong together, where the second can be ASCII. */
const PAIRS: Record<string, IsPair | undefined> = {
  shift_jis: (first, second) => (first < 0xa0 || first >= 0xe0) && isPlainPair(first, second),
  gbk: isGbPair,
  gb18030: isGbPair,
  big5: isPlainPair,
  'euc-kr': (first, second) => isLead(first) && (second > 0x80 || /[a-z]/i.test(String.fromCharCode(second))),
  'euc-jp': undefined,
};

function maskPairs(isPair: IsPair, bytes: Buffer, length: number, mask: Buffer): void {
  for (let at = 0; at < length; at++) {
    const byte = bytes[at];
    mask[at] = byte < 0x80 ? byte : NOT_ASCII;
    if (byte > 0x80 && at + 1 < length && isPair(byte, bytes[at + 1])) mask[++at] = NOT_ASCII;
  }
}

function multiByte(name: string): Codec {
  const isPair = PAIRS[name];
  // WHATWG reads GBK as its superset, but writes only what GBK has.
  const readAs = name === 'gbk' ? 'gb18030' : name;
  const decode = (bytes: Buffer, start: number, end: number): string => {
    const plain = bytes.toString('latin1', start, end);
    return /[\x80-\xff]/.test(plain) ? iconv().decode(bytes.subarray(start, end), readAs, { stripBOM: false }) : plain;
  };
  return {
    name,
    unitBytes: 1,
    decode,
    encode(text: string): Buffer | undefined {
      const bytes = iconv().encode(text, name);
      return decode(bytes, 0, bytes.length) === text && !text.includes(REPLACEMENT) ? bytes : undefined;
    },
    maskInto: isPair && ((bytes, length, mask) => maskPairs(isPair, bytes, length, mask)),
  };
}

/** Code pages that Node's decoder does not name. Excel's "CSV (MS-DOS)" writes the IBM ones. */
const OTHER_CODE_PAGES = ['iso-8859-16', 'ibm437', 'ibm850', 'ibm852', 'x-mac-ce'];
const ICONV_NAMES: Record<string, string> = {
  'x-mac-cyrillic': 'macukraine',
  'x-mac-ce': 'maccenteuro',
  'iso-8859-8-i': 'iso-8859-8',
};

function standardName(label: string): string | undefined {
  if (OTHER_CODE_PAGES.includes(label.toLowerCase())) return label.toLowerCase();
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function makeCodec(label: string): Codec {
  const name = standardName(label);
  if (name?.startsWith('utf-')) return name === 'utf-8' ? utf8 : utf16(name);
  if (name && name in PAIRS) return multiByte(name);
  const iconvName = name && (ICONV_NAMES[name] ?? name);
  if (name && iconvName && iconv().encodingExists(iconvName)) return codePage(name, iconvName);
  throw new ProblemError(
    'invalid-recipe',
    `“${label}” is not an encoding that Tidybatch reads. Use a name such as utf-8, utf-16le or windows-1252.`,
  );
}

const codecs = new Map([utf8, sheet].map((codec) => [codec.name, codec]));

export function codecFor(label: string): Codec {
  const codec = codecs.get(label) ?? makeCodec(label);
  codecs.set(label, codec);
  return codec;
}

/** Every encoding holds ASCII. */
export const asciiBytes = ({ encoding }: { encoding: string }, text: string): Buffer =>
  codecFor(encoding).encode(text) as Buffer;
