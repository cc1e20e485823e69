import type { FullDate } from '../../../shared/dates/format-date.ts';
import { standsIn } from '../../learning/lesson.ts';
import { runsOf } from '../../sources/runs.ts';
import type { NewName } from '../new-name.ts';
import type { ListlessRule } from '../rules/index.ts';

export { isInsideWord } from '../../learning/date-formats.ts';

/** What is left to do for one example. */
export interface Gap {
  /** Its name after the rules so far. */
  name: NewName;
  from: string;
  to: string;
  /** Its stem before any rule. */
  original: string;
  /** The words of that stem, in small letters, that most other files lack. */
  ownWords: string[];
  taken?: FullDate;
}

/** A rule that may bring an example nearer to its new name. */
export interface Guess {
  rule: ListlessRule;
  /** How unlikely it is that a person meant it. A plain rule costs `RULE`. */
  cost: number;
  /** Whether the rule would treat another file's stem unlike the example's. */
  misfits?(stem: string): boolean;
  /** Whether a rule that looks for something finds it in a stem. */
  finds?(stem: string): boolean;
}

/** Rules that fit the examples, and the stem that they give each file that was looked at. None where they do not apply. */
export interface Way {
  rules: ListlessRule[];
  cost: number;
  texts: (string | undefined)[];
  fixed?: number;
}

export const RULE = 10;
/** Rules are for people who cannot write a regular expression, so one is a last resort. */
export const PATTERN = RULE + 4;

const WRITTEN_CHARACTER = 0.3;
const WRITTEN_NUMBER = 3;
const RETYPED_WORD = 9;
const RETYPED_OWN_WORD = 16;

export const isWord = (run: string): boolean => /^[\p{L}\p{N}]/u.test(run);

/** Fixed text is suspect where it could have come from the old name or from counting. */
export function writingCost(text: string, { original, ownWords }: Gap): number {
  const words = runsOf(text).filter(isWord);
  const retyped = words.filter((word) => standsIn(original, word));
  const numbers = words.filter((word) => /^\d/.test(word));
  const own = words.filter((word) => ownWords.includes(word.toLowerCase()));
  const retyping = retyped.length * RETYPED_WORD + own.length * RETYPED_OWN_WORD;
  return (
    text.length * WRITTEN_CHARACTER +
    numbers.reduce((sum, { length }) => sum + Math.max(WRITTEN_NUMBER, length - 1), 0) +
    retyping
  );
}

/** What stands between the words of a text: each stretch, and each character of one. */
export function separatorsOf(text: string): string[] {
  const stretches = text.match(/[^\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [...new Set([...stretches, ...stretches.flatMap((stretch) => [...stretch])])];
}

export function commonStart(a: ArrayLike<string>, b: ArrayLike<string>): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
