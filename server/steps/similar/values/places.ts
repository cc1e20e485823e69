import { DIFFERENT, FAINT, type Level, PART, SAME, TYPO, VARIANT } from './levels.ts';
import { isTypo, mapOf, overlap, setOf, squash, withinSlips, wordsOf } from './text.ts';

const STREET_TYPES = mapOf(`street=st str=st strasse=st saint=st road=rd avenue=ave av=ave lane=ln drive=dr close=cl
  court=ct place=pl square=sq crescent=cres terrace=ter terr=ter boulevard=blvd bd=blvd highway=hwy parkway=pkwy
  gardens=gdns grove=gr circle=cir circuit=cct way=wy trail=trl parade=pde mount=mt`);
const DIRECTIONS = mapOf('north=n south=s east=e west=w northeast=ne northwest=nw southeast=se southwest=sw');
const ORDINALS = mapOf('first=1 second=2 third=3 fourth=4 fifth=5 sixth=6 seventh=7 eighth=8 ninth=9 tenth=10');
const UNITS = setOf('flat apartment apt unit suite ste room rm floor fl');
const FILLERS = setOf('no nr number the');
const SHORT_TYPES = new Set(STREET_TYPES.values());
const SHORT_DIRECTIONS = new Set(DIRECTIONS.values());

export const isStreetWord = (word: string): boolean =>
  STREET_TYPES.has(word) ||
  SHORT_TYPES.has(word) ||
  /^(?:rue|via|calle|box)$|(?:strasse|str|weg|straat|gatan)$/.test(word);

/** As `numbers|name|the rest`: "Flat 2, 9 Quay Road" is `2 9|quay|rd`, in whichever order it was written. */
export function readStreet(text: string): string {
  const numbers: string[] = [];
  let name = '';
  let rest = '';
  let followsUnit = false;
  for (const written of wordsOf(text.replace(/(?<=\p{L}{3})(?:strasse|str)\b/gu, ' st'))) {
    const word = STREET_TYPES.get(written) ?? DIRECTIONS.get(written) ?? ORDINALS.get(written) ?? written;
    if (/^\d/.test(word) || (followsUnit && word.length <= 3))
      numbers.push(word.replace(/(?<=\d)(?:st|nd|rd|th)$/, ''));
    else if (SHORT_TYPES.has(word) || SHORT_DIRECTIONS.has(word)) rest += word;
    else if (!UNITS.has(word) && !FILLERS.has(word)) name += word;
    followsUnit = UNITS.has(word);
  }
  return numbers.length > 0 || name ? [numbers.sort().join(' '), name, rest].join('|') : '';
}

const nameOfStreet = (street: string): string => street.slice(street.indexOf('|') + 1, street.lastIndexOf('|'));
const numbersOf = (street: string): string[] => street.slice(0, street.indexOf('|')).match(/\S+/g) ?? [];

/** What two spellings of one address mostly share. */
export const streetKey = (street: string): string => street.slice(0, street.indexOf('|') + 4);

export function compareStreets(a: string, b: string): Level {
  if (a === b) return SAME;
  const [nameA, nameB] = [nameOfStreet(a), nameOfStreet(b)];
  const shorter = Math.min(nameA.length, nameB.length);
  const isAlike = nameA === nameB || isTypo(nameA, nameB) || (shorter >= 4 && overlap(nameA, nameB) >= 0.7);
  if (!isAlike && shorter > 0) return DIFFERENT;
  const [fewer, more] = [numbersOf(a), numbersOf(b)].sort((x, y) => x.length - y.length);
  const shared = fewer.filter((number) => more.includes(number)).length;
  // A street with a number for a name: 124 E 113th St.
  if (shorter === 0) return shared === fewer.length && (shared >= 2 || (shared === 1 && isAlike)) ? VARIANT : DIFFERENT;
  if (shared < fewer.length) return FAINT;
  if (fewer.length === 0 && more.length > 0) return PART;
  return nameA.startsWith(nameB) || nameB.startsWith(nameA) ? VARIANT : TYPO;
}

/** Without a ZIP code's last four digits, or the leading zeros that Excel drops. */
export const readPostcode = (text: string): string =>
  squash(text.replace(/^(\d{5})[- ]?\d{4}$|\.0$/, '$1')).replace(/^0+/, '');

export function comparePostcodes(a: string, b: string): Level {
  if (a === b) return SAME;
  if (withinSlips(a, b, 1)) return TYPO;
  const area = Math.max(a.length, b.length) - 3;
  return area >= 3 && a.slice(0, area) === b.slice(0, area) ? FAINT : DIFFERENT;
}

export const readTown = (text: string): string =>
  wordsOf(text)
    .map((word) => STREET_TYPES.get(word) ?? word)
    .join('');
