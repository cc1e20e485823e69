import { splitName } from '../../shared/file-names.ts';

export { nameKey, splitName, splitPath } from '../../shared/file-names.ts';

const MOST_NAME_BYTES = 255;
/** Leaves room for a stem, a number and an extension around a value. */
const MOST_VALUE_BYTES = 150;
const FORBIDDEN = /[<>:"/\\|?*\p{Cc}\p{Cs}]/u;
const EVERY_FORBIDDEN = new RegExp(FORBIDDEN, 'gu');
const RESERVED = /^(con|prn|aux|nul|conin\$|conout\$|com[0-9¹²³]|lpt[0-9¹²³]) *(?=\.|$)/i;

/** Why some system could not hold the name, as a clause that follows “because”. */
export function whyInvalid(name: string): string | undefined {
  if (name === '') return 'it is empty';
  if (name.trimStart().startsWith('.') && splitName(name).stem.trim() === '') {
    return 'it has nothing before its extension';
  }
  const forbidden = FORBIDDEN.exec(name)?.[0];
  if (forbidden) return `a name cannot hold ${/\p{C}/u.test(forbidden) ? 'a control character' : `“${forbidden}”`}`;
  if (name.endsWith('.')) return 'a name cannot end with a dot';
  if (name.endsWith(' ')) return 'a name cannot end with a space';
  if (RESERVED.test(name)) return 'Windows keeps that name for itself';
  if (name.length * 3 > MOST_NAME_BYTES && Buffer.byteLength(name) > MOST_NAME_BYTES) return 'it is too long';
  return undefined;
}

function shortAndVisible(text: string): string {
  const visible = text.replace(/^(?:[. ]|~\$)+/, '');
  const { read } = new TextEncoder().encodeInto(visible, new Uint8Array(MOST_VALUE_BYTES));
  return visible.slice(0, read).replace(/[. ]+$/, '');
}

const withAllowed = (text: string, standIn: string): string =>
  text.normalize('NFC').replace(/\s+/g, ' ').replace(EVERY_FORBIDDEN, standIn);

/** Any value as a name, or part of one, that is valid and not hidden. */
export const safeName = (text: string): string =>
  shortAndVisible(withAllowed(text, '_')).replace(RESERVED, '$1_') || 'blank';

/** A field's value as part of a name. It may be empty. */
export const namePart = (text: string): string => shortAndVisible(withAllowed(text, '-'));
