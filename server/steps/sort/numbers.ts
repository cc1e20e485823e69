export type DecimalMark = '.' | ',';

/** A number without rounding: ±0.digits × 10^exponent. Zero has no digits. */
export interface Decimal {
  isNegative: boolean;
  digits: string;
  exponent: number;
}

const DECORATION = /[\p{Sc}%\s'’]|^[A-Z]{3}(?=\s)|(?<=\s)(?:[A-Z]{3}|kr\.?|zł|Kč)$/gu;
const NUMBER: Record<DecimalMark, RegExp> = {
  '.': /^([+-]?)(\d*|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.(\d*))?(?:e([+-]?\d{1,3}))?(-?)$/i,
  ',': /^([+-]?)(\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d*))?(?:e([+-]?\d{1,3}))?(-?)$/i,
};

/** Reads a number as people write it: with thousands marks, a currency, a percent sign, or an accountant's minus. */
export function readNumber(text: string, mark: DecimalMark): Decimal | undefined {
  const bare = text
    .trim()
    .replace(DECORATION, '')
    .replace('\u2212', '-')
    .replace(/^\((.*)\)$/, '-$1');
  const [, sign, grouped, fraction = '', power = '0', trailingSign] = NUMBER[mark].exec(bare) ?? [];
  if (!grouped && !fraction) return undefined;
  const significant = (grouped.replace(/[.,]/g, '') + fraction).replace(/^0+/, '');
  const exponent = significant.length - fraction.length + Number(power);
  return { isNegative: sign === '-' || trailingSign === '-', digits: significant.replace(/0+$/, ''), exponent };
}

/** The decimal mark that a text proves, `either` if it is a different number with each, or undefined if it tells nothing. */
export function decimalMarkOf(text: string): DecimalMark | 'either' | undefined {
  if (!/[.,]/.test(text)) return undefined;
  const [withPoint, withComma] = [readNumber(text, '.'), readNumber(text, ',')];
  if (withPoint && withComma) return 'either';
  return withPoint ? '.' : withComma && ',';
}
