import { loose } from '../../../shared/loose.ts';
import type { Problem } from '../../../shared/problems.ts';
import type { StepOf } from '../../../shared/recipe/recipe.ts';
import { chunksOf } from '../outputs/text-chunks.ts';
import type { StepContext } from '../step-context.ts';
import { type Gap, gapsBetween, type Places } from './align.ts';
import type { Comparison, OnDifference, Pair } from './comparison.ts';
import { bareWord, WordWindow } from './word-window.ts';

/** What a word of each text costs while the two are aligned. */
const BYTES_FOR_A_WORD = 800;
const WINDOW_WORDS = { least: 1000, most: 250_000 };
/** A longer passage takes several rows of the report. */
const WORDS_IN_A_ROW = 100;
const CONTEXT_WORDS = 6;

function passageOf({ tokens, lines }: WordWindow, start: number, end: number): { words: string; details: string[] } {
  const written = (from: number, to: number): string => tokens.slice(Math.max(0, from), to).join(' ');
  return {
    words: tokens.slice(start, end).map(bareWord).join(' '),
    details: [
      String(lines[start] ?? lines.at(-1) ?? ''),
      written(start - CONTEXT_WORDS, start),
      written(start, end),
      written(end, end + CONTEXT_WORDS),
    ],
  };
}

function report({ from, to }: Gap, windows: WordWindow[], found: OnDifference): void {
  for (let done = 0; from[0] + done < to[0] || from[1] + done < to[1]; done += WORDS_IN_A_ROW) {
    const [before, after] = windows.map((window, side) => {
      const start = Math.min(from[side] + done, to[side]);
      return passageOf(window, start, Math.min(start + WORDS_IN_A_ROW, to[side]));
    });
    const change = before.words === '' ? 'added' : after.words === '' ? 'removed' : 'changed';
    found(change, [before.words, after.words], [...before.details, ...after.details]);
  }
}

/** Differences near the end of a window may only be due to where it was cut, so they wait for the next. */
function settledPart(gaps: Gap[], [before, after]: WordWindow[]): { gaps: Gap[]; upTo: Places } {
  const end: Places = [before.keys.length, after.keys.length];
  if (before.isAtEnd && after.isAtEnd) return { gaps, upTo: end };
  for (let index = gaps.length; index >= 0; index--) {
    const [start, stop] = [gaps[index - 1]?.to ?? [0, 0], gaps[index]?.from ?? end];
    if (stop[0] - start[0] <= CONTEXT_WORDS * 2) continue;
    return { gaps: gaps.slice(0, index), upTo: [stop[0] - CONTEXT_WORDS, stop[1] - CONTEXT_WORDS] };
  }
  return { gaps, upTo: end };
}

async function compare(
  step: StepOf<'compare'>,
  pair: Pair,
  context: StepContext,
  found: OnDifference,
): Promise<Problem[]> {
  const { budget, progress } = context;
  const affordable = Math.floor(budget.available / BYTES_FOR_A_WORD);
  const size = Math.max(WINDOW_WORDS.least, Math.min(affordable, WINDOW_WORDS.most));
  const keyOf = step.match === 'exact' ? (word: string): string => word : loose;
  const windows = pair.map((input) => new WordWindow(chunksOf(input, context), keyOf));
  budget.take(size * BYTES_FOR_A_WORD);
  try {
    do {
      for (const window of windows) await window.fill(size);
      const { gaps, upTo } = settledPart(gapsBetween(windows[0].keys, windows[1].keys, progress), windows);
      for (const gap of gaps) report(gap, windows, found);
      for (const [side, window] of windows.entries()) window.drop(upTo[side]);
    } while (!windows.every((window) => window.isAtEnd && window.keys.length === 0));
    return [];
  } finally {
    budget.giveBack(size * BYTES_FOR_A_WORD);
    for (const window of windows) await window.close();
  }
}

/** Reads both texts through a window, so that their size does not matter. */
export const byWords: Comparison = {
  columns: ['before', 'after'],
  detailColumns: ['Before', 'After'].flatMap((side) =>
    ['place', 'lead', 'written', 'trail'].map((part) => part + side),
  ),
  compare,
};
