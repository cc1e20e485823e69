import { bareValue } from './bare-value.ts';

export type DecimalMark = '.' | ',';

/** A number without rounding. */
export interface Amount {
  /** Never of zero. */
  isNegative: boolean;
  /** Digits without leading zeros, or `0`. */
  whole: string;
  /** As many digits as were written. */
  fraction: string;
  /** The currency or `%` as it was written, or ''. */
  unit: string;
}

const LONGEST = 400;
const CODES = [...Intl.supportedValuesOf('currency'), 'RMB', 'BTC'].join('|');
const UNIT = String.raw`[A-Z]{0,3}\p{Sc}|${CODES}|[Kk]r\.?|Rs\.?|S?Fr\.?|zł|Kč|Ft|lei|円|元|%`;
const WRITTEN = new RegExp(
  String.raw`^(?<lead>[-+(]?) *(?<before>${UNIT})? *(?<sign>[-+(]?) *(?<digits>[\d.,](?:[\d.,'’ ]*[\d.,])?)` +
    String.raw`(?:[eE](?<power>[+-]?\d{1,3}))? *(?<close>[-)]?) *(?<after>${UNIT})? *(?<trail>[-)]|[DC][Rr]\.?|[dc]r)?$`,
  'u',
);
const DIGITS: Record<DecimalMark, RegExp> = {
  // In India, all groups but the last have two digits.
  '.': /^(\d*|[1-9]\d{0,2}(?:(?:,\d{2,3})*,\d{3}|(?:['’ ]\d{3})+))(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:[.'’ ]\d{3})+)(?:,(\d*))?$/,
};
const SIGNS: Record<string, boolean | undefined> = { '': false, '+': false, c: false, '-': true, '()': true, d: true };
/** Where these are the money, a comma before three digits is never a decimal mark. */
const POINT_MONEY = /^(?:[£¥₹]|(?:US)?\$|GBP|USD)$/;

function shifted(whole: string, fraction: string, power: number): [string, string] {
  const point = whole.length + power;
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  return [digits.slice(0, Math.max(0, point)), digits.slice(Math.max(0, point))];
}

function readWith(bare: string, mark: DecimalMark): Amount | undefined {
  const parts = bare.length <= LONGEST ? WRITTEN.exec(bare)?.groups : undefined;
  if (!parts) return undefined;
  const { lead, before, sign, digits, power, close, after, trail = '' } = parts;
  const isNegative = SIGNS[lead + sign + close + trail.charAt(0).toLowerCase()];
  const [, grouped, decimals = ''] = DIGITS[mark].exec(digits) ?? [];
  if (isNegative === undefined || (!grouped && !decimals)) return undefined;
  const [whole, fraction] = shifted(grouped.replace(/\D/g, ''), decimals, Number(power ?? 0));
  return {
    isNegative: isNegative && /[1-9]/.test(whole + fraction),
    whole: whole.replace(/^0+/, '') || '0',
    fraction,
    unit: after ?? before ?? '',
  };
}

const PLAIN = /^(-?)(0|[1-9]\d*)(?:\.(\d\d?))?$/;

/** The decimal mark that a text proves, `either` if it is a different number with each, or undefined if it tells nothing. */
export function decimalMarkOf(text: string): DecimalMark | 'either' | undefined {
  if (!/[.,．，]/.test(text)) return undefined;
  if (PLAIN.test(text)) return '.';
  const bare = bareValue(text);
  const [withPoint, withComma] = [readWith(bare, '.'), readWith(bare, ',')];
  if (!withPoint || !withComma) return withPoint ? '.' : withComma && ',';
  if (withPoint.fraction === withComma.fraction) return undefined;
  return withPoint.fraction === '' && POINT_MONEY.test(withPoint.unit) ? '.' : 'either';
}

/** Reads a number as people write it: with thousands marks, a currency, a percent sign, or an accountant's minus. */
export function readAmount(text: string, mark: DecimalMark): Amount | undefined {
  const plain = mark === '.' && PLAIN.exec(text);
  if (plain && text[1] !== '0')
    return { isNegative: plain[1] !== '', whole: plain[2], fraction: plain[3] ?? '', unit: '' };
  // 12,- is a round sum in German and Nordic prices, and no minus.
  return readWith(bareValue(text).replace(/(?<=\d)[.,]--?(?=\D*$)/, ''), mark);
}

/** For putting in order only: it also takes digits in any groups, and any unit of three capitals. */
export const readAmountFreely = (text: string, mark: DecimalMark): Amount | undefined =>
  readAmount(text, mark) ?? readAmount(text.trim().replace(/^[A-Z]{3}\s|\s[A-Z]{3}$|[\s'’]/g, ''), mark);

export const writeAmount = ({ isNegative, whole, fraction }: Amount, mark: DecimalMark = '.'): string =>
  (isNegative ? '-' : '') + whole + (fraction && mark + fraction);

/** A number of a recipe, as the digits that were typed. */
export const amountOf = (number: number): Amount => readAmount(String(number), '.') as Amount;

export function compareAmounts(a: Amount, b: Amount): number {
  if (a.isNegative !== b.isNegative) return a.isNegative ? -1 : 1;
  const decimals = Math.max(a.fraction.length, b.fraction.length);
  const [first, second] = [a.whole + a.fraction.padEnd(decimals, '0'), b.whole + b.fraction.padEnd(decimals, '0')];
  const order = first.length - second.length || Number(first > second) - Number(first < second);
  return a.isNegative ? -order : order;
}
