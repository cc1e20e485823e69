import { type CountryCode, isSupportedCountry, parsePhoneNumberFromString } from 'libphonenumber-js/min';
import { ProblemError } from '../../../shared/problems.ts';
import { bareValue } from '../../../shared/values/bare-value.ts';

const LABEL = /^(?:tel|phone|mob(?:ile)?|cell|[tm])[.:]* */i;
const FULL_LENGTH = 10;
const LONGEST = 50;
const MOST_KNOWN = 100_000;

/** Reading a number is slow, and each edit of the recipe asks for the same ones again. */
const known = new Map<string, string | undefined>();

function international(text: string, defaultCountry: CountryCode | undefined): string | undefined {
  const written = bareValue(text).replace(LABEL, '');
  const phone = parsePhoneNumberFromString(written, { defaultCountry, extract: false });
  if (!phone?.isPossible()) return undefined;
  // A range that the library does not know yet is taken only where the number is plainly whole.
  const isWhole =
    /^\(?(?:\+|00)/.test(written) || (/^\(?0/.test(written) && phone.nationalNumber.length >= FULL_LENGTH);
  if (!isWhole && !phone.isValid()) return undefined;
  return phone.ext ? `${phone.number} ext. ${phone.ext}` : phone.number;
}

/** Writes a number in its international form. Without a country, only one that names its own is read. */
export function phoneTidier(country: string | undefined): (text: string) => string | undefined {
  if (country !== undefined && !isSupportedCountry(country)) {
    throw new ProblemError(
      'invalid-recipe',
      `“${country}” is not the code of a country. Use two capitals, such as GB.`,
    );
  }
  return (text) => {
    const key = `${country} ${text}`;
    if (known.has(key)) return known.get(key);
    if (known.size === MOST_KNOWN) known.clear();
    const phone = international(text, country as CountryCode);
    if (text.length <= LONGEST) known.set(key, phone);
    return phone;
  };
}
