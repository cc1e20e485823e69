const PRINTABLE_ASCII = /^[ -~]*$/;
const FULL_WIDTH = /[\uFF01-\uFF5E\uFFE0-\uFFE6]/g;
/** How exports keep Excel from dropping zeros or a plus. */
const GUARD = /^="(.*)"$|^'(?=[\d+-])/;

/** A cell's text with plain digits, spaces and minus signs, and without what only guards it. */
export function bareValue(text: string): string {
  const plain = PRINTABLE_ASCII.test(text)
    ? text
    : text
        .replace(/\p{Cf}/gu, '')
        .replace(FULL_WIDTH, (character) => character.normalize('NFKC'))
        .replace(/[\u2010-\u2013\u2212]/g, '-')
        .replace(/\s/g, ' ');
  return plain.trim().replace(GUARD, '$1').trim();
}
