import { isUtf8 } from 'node:buffer';
import { ProblemError } from '../../../shared/problems.ts';
import { codecFor } from '../encodings.ts';

const INSPECTED_BYTES = 2048;

const MARKS = [
  { encoding: 'utf-8', bytes: '\xef\xbb\xbf' },
  { encoding: 'utf-16le', bytes: '\xff\xfe' },
  { encoding: 'utf-16be', bytes: '\xfe\xff' },
  { encoding: 'gb18030', bytes: '\x84\x31\x95\x33' },
];

const WORKBOOK_ADVICE = 'If it is a workbook, open it in Excel and save it as .xlsx or CSV.';
const UTF_32_ADVICE = 'Open it in a text editor and save it as UTF-8.';
/** Kinds of file that are worth naming, or whose start can pass for text. */
const SIGNATURES = [
  { bytes: '\xff\xfe\0\0', what: `is saved as UTF-32, which Tidybatch does not read. ${UTF_32_ADVICE}` },
  { bytes: '\0\0\xfe\xff', what: `is saved as UTF-32, which Tidybatch does not read. ${UTF_32_ADVICE}` },
  { bytes: 'PK\x03\x04', what: `is a ZIP or Office file, not text. ${WORKBOOK_ADVICE}` },
  { bytes: '\xd0\xcf\x11\xe0', what: `is an Office file, not text. ${WORKBOOK_ADVICE}` },
  { bytes: '\x1f\x8b', what: 'is compressed. Unpack it first.' },
  { bytes: '%PDF-', what: 'is a PDF, not text, so it has no rows.' },
  { bytes: '\xff\xd8\xff', what: 'is a picture, not text, so it has no rows.' },
  { bytes: '\x89PNG', what: 'is a picture, not text, so it has no rows.' },
];

// Text may hold tabs, line and page ends, terminal colours, the DOS end mark, and the separators 0x01 and 0x1C to 0x1F.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const CONTROLS = /[\0\x02-\x06\x0e-\x19]/g;

const countOf = (pattern: RegExp, text: string): number => text.length - text.replace(pattern, '').length;

/** The share of the text that is ASCII when it is read in this byte order, or 0 if that makes nonsense. */
function utf16Fit(start: Buffer, encoding: string): number {
  const text = codecFor(encoding).decode(start, 0, start.length);
  const nonsense = countOf(CONTROLS, text) + countOf(/[\p{Surrogate}\p{Private_Use}\uffff]/gu, text.slice(0, -1));
  const ascii = countOf(/[\t\n\r -~]/g, text);
  return ascii < 2 || nonsense > text.length / 50 ? 0 : ascii / text.length;
}

/** Even Chinese text has separators and line ends, and their zero bytes all fall on one side. */
function unmarkedUtf16(start: Buffer): string | undefined {
  if (!start.includes(0)) return undefined;
  const [little, big] = [utf16Fit(start, 'utf-16le'), utf16Fit(start, 'utf-16be')];
  // Eight-bit text with a stray zero byte has line ends that stand alone.
  const looseLineEnds = countOf(/(?<!\0)\n(?!\0|$)/g, start.toString('latin1'));
  const fit = Math.max(little, big);
  if (fit < 0.02 || fit < 2 * Math.min(little, big) || looseLineEnds > (fit * start.length) / 8) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

function isBinary(start: Buffer, text: string, name: string): boolean {
  // Database exports do hold the odd zero byte.
  const allowedShare = /\.(csv|tsv|txt|log)$/i.test(name) && isUtf8(start) ? 0.08 : 0.01;
  return countOf(CONTROLS, text) > text.length * allowedShare;
}

/** The encoding that a file's first bytes prove, if any. Throws `not-text` for a file that is not text. */
export function readTextSigns(head: Buffer, name: string): { encoding?: string; markBytes: number } {
  const start = head.subarray(0, INSPECTED_BYTES);
  const text = start.toString('latin1');
  const signature = SIGNATURES.find(({ bytes }) => text.startsWith(bytes));
  if (signature) throw new ProblemError('not-text', `${name} ${signature.what}`);
  const mark = MARKS.find(({ bytes }) => text.startsWith(bytes));
  if (mark) return { encoding: mark.encoding, markBytes: mark.bytes.length };
  const encoding = unmarkedUtf16(start);
  if (!encoding && isBinary(start, text, name)) {
    throw new ProblemError('not-text', `${name} is not a text file, so it has no rows.`);
  }
  return { encoding, markBytes: 0 };
}
