import type { Formula } from '../../shared/recipe/formula.ts';

interface Judged {
  cost: number;
  texts: (string | undefined)[];
  /** Of a formula: how many letters and digits are fixed text. */
  fixed?: number;
}

/** A way that costs no more than this above the best may as well be the one that was meant. */
export const asLikely = (examples: number): number => (examples === 1 ? 5 : 3);
/** Fixed text is the likeliest way to a wrong result that looks right, so any way to do without it is heard. */
const COULD_BE_COPIED = 12;
const MOST_RIVALS = 6;

/** The best, and the few that are nearly as likely and between them dispute every row that any such does. */
export function withRivals<Way extends Judged>(ways: Way[], examples: number): { best: Way; rivals: Way[] } {
  const [best, ...others] = ways.toSorted((a, b) => a.cost - b.cost);
  const fixed =
    ways.find((way) => way.fixed !== undefined && way.texts.every((text, row) => text === best.texts[row]))?.fixed ?? 0;
  const disputed = new Set<number>();
  const rivals = others.filter(({ cost, texts, fixed: own = fixed }) => {
    const { size } = disputed;
    if (cost > best.cost + asLikely(examples) + (own < fixed ? COULD_BE_COPIED : 0)) return false;
    for (const [row, text] of texts.entries())
      if (text !== undefined && best.texts[row] !== undefined && text !== best.texts[row]) disputed.add(row);
    return disputed.size > size;
  });
  return { best, rivals: rivals.slice(0, MOST_RIVALS) };
}

/** The formula without its leniency, where it has any. */
export function strictOf(formula: Formula): Formula | undefined {
  const strict = JSON.stringify(formula, (key, value) => (key === 'optional' ? undefined : value));
  return strict === JSON.stringify(formula) ? undefined : JSON.parse(strict);
}
