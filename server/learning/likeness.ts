import { withoutAccents } from '../../shared/formula/styles.ts';

const COMMON = 0.6;
/** What it costs when all the other rows are treated unlike the examples. */
const UNLIKE = 9;

const wordsOf = (text: string): string[] =>
  withoutAccents(text)
    .toLowerCase()
    .match(/\p{L}+|\d+/gu) ?? [];

/**
 * Gives what some results cost for keeping and dropping other parts of their sources than the examples do. So a way that
 * loses a middle name, which no example had, is less likely than one that keeps it.
 */
export function unlikeness(sources: string[], examples: number): (texts: (string | undefined)[]) => number {
  const words = sources.map(wordsOf);
  const isCommon = (word: string): boolean => words.filter((own) => own.includes(word)).length >= words.length * COMMON;
  const common = new Set(words.slice(0, examples).flat().filter(isCommon));
  function outline(text: string, row: number): string {
    const result = wordsOf(text);
    const isKept = (word: string): boolean =>
      result.some((own) => own === word || Number(own) === Number(word) || (word.length > 2 && own.includes(word)));
    const fates = words[row].map((word) =>
      isKept(word) ? '+' : /\d/.test(word) ? '#' : common.has(word) ? word : '-',
    );
    const times = (list: string[], word: string): number => list.filter((own) => own === word).length;
    const repeats = words[row].some((word) => times(result, word) > times(words[row], word));
    return [...fates.filter((fate, at) => fate !== fates[at - 1]), repeats].join();
  }
  return (texts) => {
    const known = new Set(texts.slice(0, examples).map((text, row) => outline(text ?? sources[row], row)));
    const odd = texts.filter(
      (text, row) => row >= examples && text !== undefined && text !== sources[row] && !known.has(outline(text, row)),
    );
    return UNLIKE * Math.sqrt(odd.length / Math.max(sources.length - examples, 1));
  };
}
