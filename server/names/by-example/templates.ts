import path from 'node:path';
import { localParts } from '../../../shared/dates/date-parts.ts';
import type { FullDate } from '../../../shared/dates/format-date.ts';
import { formatsIn } from '../../learning/date-formats.ts';
import { type Gap, type Guess, isInsideWord, RULE, writingCost } from './guess.ts';

const MOST_NUMBERS = 6;
const MOST_DIGITS = 9;

/** A stretch of the wanted name that a token can give. */
interface Stretch {
  start: number;
  end: number;
  token: string;
  cost: number;
  firstNumber?: number;
}

function stretchesOf(text: string, to: string, token: string, cost: number): Stretch[] {
  const starts = text === '' ? [] : [...new Set([to.indexOf(text), to.lastIndexOf(text)])].filter((at) => at >= 0);
  return starts.map((start) => {
    const end = start + text.length;
    return { start, end, token, cost: cost + (isInsideWord(to, start) || isInsideWord(to, end) ? 3 : 0) };
  });
}

function numberings({ to, name }: Gap): Stretch[] {
  return [...to.matchAll(/\d+/g)].slice(-MOST_NUMBERS).flatMap(({ 0: digits, index: start }) => {
    const firstNumber = Number(digits) - name.position;
    if (firstNumber < 0 || digits.length > MOST_DIGITS) return [];
    const isPadded = digits.length > 1 && digits.startsWith('0');
    const isRound = firstNumber <= 10_001 && firstNumber % 100 <= 1 && !/^(?:19|20)\d\d$/.test(digits);
    const cost = firstNumber === 1 ? 2 : isRound ? 5 : 10;
    const stretch = { start, end: start + digits.length, firstNumber };
    const padded = { ...stretch, token: `{n:${digits.length}}`, cost: cost + 0.1 };
    return isPadded ? [padded] : [{ ...stretch, token: '{n}', cost }, padded];
  });
}

function datings({ to, name, taken }: Gap): Stretch[] {
  const written = (token: string, date: FullDate, cost: number): Stretch[] =>
    formatsIn(to, date).map(({ format, start, end, fields, rarity }) => ({
      start,
      end,
      token: `{${token}:${format}}`,
      cost: cost + rarity + (fields === 1 ? 3 : 0),
    }));
  const modified = written('modified', localParts(name.file.stamp.mtimeMs), 4);
  return taken ? [...written('taken', taken, 3), ...modified] : modified;
}

function guessFrom(stretches: Stretch[], gap: Gap): Guess | undefined {
  const sorted = stretches.toSorted((a, b) => a.start - b.start);
  if (sorted.some(({ start }, index) => index > 0 && start < sorted[index - 1].end)) return undefined;
  const fixed = [0, ...sorted.map(({ end }) => end)].map((start, index) => gap.to.slice(start, sorted[index]?.start));
  const cost = sorted.reduce((sum, stretch) => sum + stretch.cost, RULE + writingCost(fixed.join(' ').trim(), gap));

  if (sorted.length === 1 && sorted[0].token === '{name}' && fixed.includes('')) {
    return { rule: { rule: 'add', text: fixed.join(''), at: fixed[0] ? 'start' : 'end' }, cost: cost - 1 };
  }
  const text = fixed.map((piece, index) => piece.replaceAll('{', '{{') + (sorted[index]?.token ?? '')).join('');
  const start = sorted.find(({ firstNumber }) => firstNumber !== undefined)?.firstNumber ?? 1;
  return { rule: { rule: 'template', text, start }, cost };
}

/** Rules that finish an example in one go, by putting text, a number, a date or the folder around its name. */
export function* templates(gap: Gap): Generator<Guess> {
  const { from, to, name, original } = gap;
  const named = stretchesOf(from, to, '{name}', 0);
  // A template without the name makes every rule before it pointless.
  const names = from === original ? [...named, undefined] : named;
  if (names.length === 0) return;
  const folders = stretchesOf(path.basename(path.dirname(name.file.location)), to, '{folder}', 0);
  let choices: Stretch[][] = names.map((stretch) => (stretch ? [stretch] : []));
  for (const options of [folders, datings(gap), numberings(gap)]) {
    choices = choices.flatMap((chosen) => [chosen, ...options.map((option) => [...chosen, option])]);
  }
  for (const stretches of choices) {
    const guess = guessFrom(stretches, gap);
    if (guess) yield guess;
  }
}
