import { styler } from '../../shared/formula/styles.ts';
import type { Take } from '../../shared/recipe/formula.ts';
import { type Bound, boundsIn } from './bounds.ts';
import type { Lesson, LessonInput } from './lesson.ts';
import { isShown, stylingsFor } from './styles.ts';

/** A piece of a formula, with what it gives in each row. */
export interface Candidate {
  piece: Take | string;
  cost: number;
  texts: (string | undefined)[];
}

const TAKE = 3;
/** What it costs when this holds for all of the other rows. */
const [FINDS_NOTHING, LOOKS_UNLIKE] = [12, 5];
const ONE_MARKER = 0.6;
const LONGEST_INPUT = 200;

/** What sort of text it is. Spaces, hyphens and apostrophes come and go inside names. */
function traitsOf(text: string): string[] {
  const marks = text.replace(/(?<=[\p{L}\p{N}])[-'’ ](?=[\p{L}\p{N}])/gu, '').match(/[^\p{L}\p{M}\p{N} &]/gu) ?? [];
  return [...marks, /^\d+$/.test(text) ? 'number' : /\p{L}/u.test(text) ? 'words' : 'figures'];
}

function misfit(parts: (string | undefined)[], texts: (string | undefined)[], examples: number): number {
  const known = new Set(parts.slice(0, examples).flatMap((part) => traitsOf(part ?? '')));
  const others = parts.slice(examples).map((part, row) => (texts[examples + row] === undefined ? undefined : part));
  const share = (test: (part: string | undefined) => boolean): number =>
    others.filter(test).length / Math.max(others.length, 1);
  const isUnlike = (part: string | undefined): boolean =>
    part !== undefined && traitsOf(part).some((trait) => !known.has(trait));
  return share((part) => part === undefined) * FINDS_NOTHING + share(isUnlike) * LOOKS_UNLIKE;
}

function boundsCost(start: Bound, end: Bound): number {
  const [from, to] = [start.place, end.place];
  const isOne = from?.kind && from.kind === to?.kind && from.nth === to.nth && from.side !== to.side;
  return (start.cost + end.cost) * (isOne ? ONE_MARKER : 1);
}

/** Every part of one input that, written some way, stands in the result of each example. */
export function takesFrom({ from, texts, cost, isWhole }: LessonInput, { wanted }: Lesson): Candidate[] {
  const [first] = texts;
  if (first.trim() === '') return [];
  const bounds = boundsIn(isWhole || first.length > LONGEST_INPUT ? texts.map(() => '') : texts, wanted.length);
  if (bounds.end.has(0) && bounds.end.size === 1)
    bounds.end = new Map([[first.length, [{ cost: 0, oddity: 0, at: texts.map(({ length }) => length) }]]]);
  const stylingsOf = stylingsFor(wanted[0]);
  const best = new Map<string, Candidate>();
  const partsOf = (start: Bound, end: Bound, rows: number): (string | undefined)[] =>
    texts
      .slice(0, rows)
      .map((text, row) =>
        start.at[row] === undefined || end.at[row] === undefined
          ? undefined
          : text.slice(start.at[row], end.at[row]).trim(),
      );

  for (const [startAt, starts] of bounds.start) {
    for (const [endAt, ends] of bounds.end) {
      const stylings = stylingsOf(first.slice(startAt, endAt).trim()).filter(
        ({ style }) => !(isWhole && style.characters),
      );
      if (stylings.length === 0) continue;
      const fitting = new Map<string, typeof stylings>();
      for (const start of starts) {
        for (const end of ends) {
          const shown = partsOf(start, end, wanted.length).map((part) => part ?? '');
          const key = shown.join('\0');
          const fits =
            fitting.get(key) ??
            stylings.filter(
              ({ style }) =>
                shown.map(styler(style)).every((text, row) => text && wanted[row].includes(text)) &&
                isShown(style, shown),
            );
          fitting.set(key, fits);
          const parts = fits.length > 0 ? partsOf(start, end, texts.length) : [];
          for (const { style, cost: styleCost } of fits) {
            const write = styler(style);
            const written = parts.map((part) => part && write(part)).map((text) => text || undefined);
            // Of a slice only what is kept matters.
            const total =
              TAKE +
              cost +
              boundsCost(start, end) +
              start.oddity +
              end.oddity +
              styleCost +
              misfit(style.characters || style.date ? written : parts, written, wanted.length);
            const results = written.join('\0');
            if (total >= (best.get(results)?.cost ?? Infinity)) continue;
            const piece = {
              from,
              ...(start.place && { start: start.place }),
              ...(end.place && { end: end.place }),
              ...style,
            };
            best.set(results, { piece, cost: total, texts: written });
          }
        }
      }
    }
  }
  return [...best.values()];
}
