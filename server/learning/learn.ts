import type { Formula } from '../../shared/recipe/formula.ts';
import { runsOf } from '../sources/runs.ts';
import { isInsideWord } from './date-formats.ts';
import { type Lesson, standsIn } from './lesson.ts';
import { type Candidate, takesFrom } from './takes.ts';

/** A formula that fits the examples, with what it gives in each row. */
export interface Fit {
  formula: Formula;
  cost: number;
  texts: (string | undefined)[];
  /** How many letters and digits are fixed text. */
  fixed: number;
}

/** How far each example's result has been written. */
interface Point {
  at: number[];
  /** The cheapest ways here from the start, and on to the end. */
  before: Way[];
  after?: Way;
  onward: { by: Candidate; to: Point }[];
}
type Way = { cost: number; pieces: Candidate[] };

const [FIXED_MARK, FIXED_WORD, FIXED_NUMBER] = [0.2, 2.5, 4];
/** Added for fixed text that an input holds too, and more if the other rows lack it. */
const [RETYPED, OWN] = [5, 12];
const ENDS_INSIDE_WORD = 2.5;
const YEAR_DIGITS = 4;
const WAYS_KEPT = 6;
const WIDEST_GAP = 16;
const MOST_WAYS = 5000;
const MOST_FITS = 300;

function fixedCost(run: string, { inputs, rows }: Lesson): number {
  if (!/^[\p{L}\p{N}]/u.test(run)) return FIXED_MARK;
  const holds = (row: number): boolean => inputs.some(({ texts, isOwn }) => isOwn && standsIn(texts[row], run));
  const plain = /^\d/.test(run) ? FIXED_NUMBER + Math.max(0, run.length - YEAR_DIGITS) : FIXED_WORD;
  if (!holds(0)) return plain;
  const lacking = Array.from({ length: rows }, (_, row) => row).filter((row) => !holds(row));
  return plain + RETYPED + (OWN * lacking.length) / rows;
}

function fixedTexts(lesson: Lesson): Candidate[] {
  const [first] = lesson.wanted;
  // A century goes before a short year.
  const runs = new Set([...runsOf(first), ...(first.match(/(?<!\d)(?:19|20)(?=\d\d)/g) ?? [])]);
  return Array.from(runs, (run) => ({ piece: run, cost: fixedCost(run, lesson), texts: Array(lesson.rows).fill(run) }));
}

/** Every point that pieces can reach, in order, each with its cheapest ways. */
function pointsOf(candidates: Candidate[], wanted: string[]): Point[] {
  const byFirst = Array.from({ length: wanted[0].length + 1 }, () => new Map<string, Point>());
  byFirst[0].set('', { at: wanted.map(() => 0), before: [{ cost: 0, pieces: [] }], onward: [] });
  for (const points of byFirst) {
    for (const point of points.values()) {
      point.before = point.before.sort((a, b) => a.cost - b.cost).slice(0, WAYS_KEPT);
      for (const candidate of candidates) {
        if (!wanted.every((text, row) => text.startsWith(candidate.texts[row] as string, point.at[row]))) continue;
        const at = point.at.map((done, row) => done + (candidate.texts[row] as string).length);
        const by = isInsideWord(wanted[0], at[0])
          ? { ...candidate, cost: candidate.cost + ENDS_INSIDE_WORD }
          : candidate;
        const to = byFirst[at[0]].get(at.join()) ?? { at, before: [], onward: [] };
        for (const { cost, pieces } of point.before) to.before.push({ cost: cost + by.cost, pieces: [...pieces, by] });
        byFirst[at[0]].set(at.join(), to);
        point.onward.push({ by, to });
      }
    }
  }
  const points = byFirst.flatMap((each) => [...each.values()]);
  for (const point of points.toReversed()) {
    if (point.at.every((done, row) => done === wanted[row].length)) point.after = { cost: 0, pieces: [] };
    for (const { by, to } of point.onward) {
      if (!to.after || by.cost + to.after.cost >= (point.after?.cost ?? Infinity)) continue;
      point.after = { cost: by.cost + to.after.cost, pieces: [by, ...to.after.pieces] };
    }
  }
  return points;
}

function fitOf({ cost, pieces }: Way, rows: number): Fit {
  const formula: Formula = [];
  for (const { piece } of pieces) {
    if (typeof piece === 'string' && typeof formula.at(-1) === 'string') formula[formula.length - 1] += piece;
    else formula.push(piece);
  }
  const texts = Array.from({ length: rows }, (_, row) =>
    pieces.some(({ texts }) => texts[row] === undefined) ? undefined : pieces.map(({ texts }) => texts[row]).join(''),
  );
  const fixed =
    formula
      .filter((piece) => typeof piece === 'string')
      .join('')
      .match(/[\p{L}\p{N}]/gu)?.length ?? 0;
  return { formula, cost, texts, fixed };
}

/** The plainest formulas that fit, no two of which agree on every row: for each piece, the best few that have it. */
export function fitsOf(lesson: Lesson): Fit[] {
  const candidates = [...fixedTexts(lesson), ...lesson.inputs.flatMap((input) => takesFrom(input, lesson))];
  const points = pointsOf(candidates, lesson.wanted);
  const least = points[0].after?.cost ?? 0;
  const ways: Way[] = [];
  for (const { before, onward } of points) {
    for (const {
      by,
      to: { after },
    } of onward) {
      for (const start of before) {
        const cost = start.cost + by.cost + (after?.cost ?? Infinity);
        if (after && cost <= least + WIDEST_GAP) ways.push({ cost, pieces: [...start.pieces, by, ...after.pieces] });
      }
    }
  }
  const fits = new Map<string, Fit>();
  for (const way of ways.sort((a, b) => a.cost - b.cost).slice(0, MOST_WAYS)) {
    const fit = fitOf(way, lesson.rows);
    const key = fit.texts.join('\0');
    if (!fits.has(key) && fits.set(key, fit).size === MOST_FITS) break;
  }
  return [...fits.values()];
}
