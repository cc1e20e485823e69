import { loose } from '../../shared/loose.ts';

const WORD = "[\\p{L}\\p{M}\\p{N}!#$%&'’*+/=?^_`{|}~-]+";
const LABEL = '(?!-)[\\p{L}\\p{M}\\p{N}-]{1,63}(?<!-)';
const ADDRESS = new RegExp(`^${WORD}(?:\\.${WORD})*@(?:${LABEL}\\.)+(?:[\\p{L}\\p{M}]{2,63}|xn--[a-z\\d-]+)$`, 'u');
const MOST_CHARACTERS = 254;

/** Whether mail could be addressed so, in any script. Capitals and spaces at the ends do not count. */
export function isValidEmail(text: string): boolean {
  const address = loose(text);
  return address.length <= MOST_CHARACTERS && ADDRESS.test(address);
}
