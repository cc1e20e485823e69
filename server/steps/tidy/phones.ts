import { type CountryCode, isSupportedCountry, parsePhoneNumberFromString } from 'libphonenumber-js/min';
import { ProblemError } from '../../../shared/problems.ts';
import { bareValue } from '../../../shared/values/bare-value.ts';

const LABEL = /^(?:tel|phone|mob(?:ile)?|cell|[tm])[.:]* */i;
const FULL_LENGTH = 10;

/** Writes a number in its international form. Without a country, only one that names its own is read. */
export function phoneTidier(country: string | undefined): (text: string) => string | undefined {
  if (country !== undefined && !isSupportedCountry(country)) {
    throw new ProblemError(
      'invalid-recipe',
      `“${country}” is not the code of a country. Use two capitals, such as GB.`,
    );
  }
  return (text) => {
    const written = bareValue(text).replace(LABEL, '');
    const phone = parsePhoneNumberFromString(written, { defaultCountry: country as CountryCode, extract: false });
    if (!phone?.isPossible()) return undefined;
    // A range that the library does not know yet is taken only where the number is plainly whole.
    const isWhole =
      /^\(?(?:\+|00)/.test(written) || (/^\(?0/.test(written) && phone.nationalNumber.length >= FULL_LENGTH);
    if (!isWhole && !phone.isValid()) return undefined;
    return phone.ext ? `${phone.number} ext. ${phone.ext}` : phone.number;
  };
}
