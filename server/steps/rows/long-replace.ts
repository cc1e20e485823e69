import { collectAfterRow } from '../../work/garbage.ts';

const BITS_AT_ONCE = 4096;
const REFERENCE = /\$(?:[$&`']|\d\d?|<[^>]*>)/g;

/** What a `$` and the text after it stand for in a replacement. */
function meaningOf(reference: string, match: RegExpExecArray): string {
  const name = reference.slice(1);
  if (name === '$') return '$';
  if (name === '&') return match[0];
  if (name === '`') return match.input.slice(0, match.index);
  if (name === "'") return match.input.slice(match.index + match[0].length);
  if (name[0] === '<') return match.groups ? (match.groups[name.slice(1, -1)] ?? '') : `$${filledIn(name, match)}`;
  const digits = Number(name) < match.length ? name : name[0];
  const isGroup = Number(digits) >= 1 && Number(digits) < match.length;
  return isGroup ? (match[Number(digits)] ?? '') + name.slice(digits.length) : reference;
}

const filledIn = (replacement: string, match: RegExpExecArray): string =>
  replacement.replace(REFERENCE, (reference) => meaningOf(reference, match));

/** `text.replace` for a global pattern. V8's own holds some 50 bytes for each match until it has found them all. */
export function replacedInLong(text: string, pattern: RegExp, replacement: string): string {
  const isPlain = !replacement.includes('$');
  const pieces: string[] = [];
  const bits: string[] = [];
  let done = 0;
  for (const match of text.matchAll(pattern)) {
    bits.push(text.slice(done, match.index), isPlain ? replacement : filledIn(replacement, match));
    done = match.index + match[0].length;
    if (bits.length < BITS_AT_ONCE) continue;
    pieces.push(bits.splice(0).join(''));
    collectAfterRow(text.length);
  }
  return [...pieces, ...bits, text.slice(done)].join('');
}
