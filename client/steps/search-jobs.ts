import { loose } from '../../shared/loose.ts';
import type { Op } from '../../shared/recipe/recipe.ts';
import { ALL_OPS, STEP_CATALOG } from './catalog.ts';

// So common in what people type that they tell no job from another.
const FILLERS = new Set('a an the my of to in on i and or from for with two file files row rows csv'.split(' '));
const SHORTEST_STEM = 4;

function wordsOf(text: string): string[] {
  return (
    loose(text)
      .replaceAll('-', '')
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** “comb” fits “combine” while it is being typed, and “combining” fits it too. */
function fits(typed: string, known: string): boolean {
  const stem = typed.replace(/(ing|ed|es|s)$/, '');
  return known.startsWith(stem.length >= SHORTEST_STEM ? stem : typed);
}

function score(op: Op, typed: string[]): number {
  const { title, term, description, searchWords } = STEP_CATALOG[op];
  const hits = (text: string): number =>
    typed.filter((word) => wordsOf(text).some((known) => fits(word, known))).length;
  return hits(`${title} ${term}`) + 2 * hits(`${title} ${term} ${description} ${searchWords}`);
}

/** The jobs that fit what was typed, best first. */
export function searchJobs(query: string): Op[] {
  const words = wordsOf(query);
  const telling = words.filter((word) => !FILLERS.has(word));
  return ALL_OPS.map((op) => ({ op, points: score(op, telling.length > 0 ? telling : words) }))
    .filter(({ points }) => points > 0)
    .sort((a, b) => b.points - a.points)
    .map(({ op }) => op);
}
