import { isUtf8 } from 'node:buffer';
import { codecFor } from '../../tables/encodings.ts';

// Garbled text is UTF-8 that was once read as one byte for each letter, by Excel on Windows or on a Mac.

const PAST_ASCII = /[^\0-\x7f]+/g;
const MISREAD_AS = ['windows-1252', 'macintosh'];
const LATIN = /^[\u00A0-\u017F\u01A0-\u01B0\u0218-\u021B\u1E00-\u1EFF\u2000-\u22FF\uFEFF]+$/;
const OTHER_SCRIPTS = /^[\u00A0-\u00BF\u0370-\u06FF\u0900-\u{1FAFF}]+$/u;
/** What is left where a program has dropped or replaced some of the bytes. */
const BEYOND_REPAIR = /\uFFFD|ï¿½|â€|\p{Ll}Ã/u;
const MOST_ROUNDS = 3;

function mendedRun(run: string, at: number, text: string): string {
  for (const encoding of run.length > 1 ? MISREAD_AS : []) {
    // Some programs read Latin-1, where Windows has its quotes and dashes.
    const bytes =
      codecFor(encoding).encode(run) ?? (/^[\x80-\xff]+$/.test(run) ? Buffer.from(run, 'latin1') : undefined);
    if (!bytes || !isUtf8(bytes)) continue;
    const mended = bytes.toString();
    // “JOSÉ’s” and “l’été” could be UTF-8 too, but not of letters that belong in a Latin word.
    const isInWord = /[a-z]/i.test(text.charAt(at - 1) + text.charAt(at + run.length));
    const isEmoji = /^\p{Extended_Pictographic}/u.test(mended);
    if (LATIN.test(mended) || (OTHER_SCRIPTS.test(mended) && (!isInWord || isEmoji))) return mended;
  }
  return run;
}

/** Undefined where letters are lost for good. */
export function ungarbled(text: string): string | undefined {
  let mended = text;
  for (let round = 0, before = ''; round < MOST_ROUNDS && mended !== before; round++) {
    before = mended;
    // The second byte of à is a no-break space, which often ends up as a plain one.
    mended = mended.replace(PAST_ASCII, mendedRun).replace(/(?<=\p{Ll} ?)Ã(?: |$)/gu, 'à');
  }
  return BEYOND_REPAIR.test(mended) ? undefined : mended;
}
