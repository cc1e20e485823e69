import { asTyped, inputsOf, runnerOf } from '../../shared/formula/run.ts';
import type { Column } from '../../shared/recipe/fields.ts';
import type { Formula } from '../../shared/recipe/formula.ts';
import { fitsOf } from './learn.ts';
import { varied } from './lesson.ts';
import { unlikeness } from './likeness.ts';
import { strictOf, withRivals } from './rivals.ts';

const OTHERS_LOOKED_AT = 80;
const MOST_COLUMNS = 100;

/** The formula for a new column, and its rivals. `examples` gives the values of some rows, by their places. */
export function learnColumn(
  columns: Column[],
  rows: string[][],
  examples: Map<number, string>,
): { formula: Formula; rivals: Formula[] } | undefined {
  const wanted = [...examples.values()].map(asTyped);
  const cellOf = (row: number, column: number): string => asTyped(rows[row][column] ?? '').trim();
  const lessonOf = (places: number[], sample: number[]): Parameters<typeof fitsOf>[0] => ({
    inputs: places.map((place) => ({
      from: columns[place],
      texts: sample.map((row) => cellOf(row, place)),
      cost: 0,
      isOwn: true,
    })),
    wanted,
    rows: sample.length,
  });
  // The examples alone show which columns matter, and so which other rows are worth a look.
  const all = [...columns.keys()].slice(0, MOST_COLUMNS);
  const likely = inputsOf(fitsOf(lessonOf(all, [...examples.keys()])).map(({ formula }) => formula));
  const places = all.filter((place) => likely.includes(columns[place]));
  const textOf = (row: number, among = places): string => among.map((place) => cellOf(row, place)).join(' | ');
  const filled = [...rows.keys()].filter((row) => !examples.has(row) && places.some((place) => cellOf(row, place)));
  const sample = [...examples.keys(), ...varied(filled, textOf, OTHERS_LOOKED_AT)];

  // Fixed text alone would only repeat what was typed.
  const fits = fitsOf(lessonOf(places, sample)).filter(({ formula }) => inputsOf([formula]).length > 0);
  const weighed = fits.map((fit) => {
    const used = inputsOf([fit.formula]).map((input) => columns.indexOf(input));
    return {
      ...fit,
      cost:
        fit.cost +
        unlikeness(
          sample.map((row) => textOf(row, used)),
          wanted.length,
        )(fit.texts),
    };
  });
  if (weighed.length === 0) return undefined;
  const { best, rivals } = withRivals(weighed, wanted.length);
  // A cell that lacks a marker is left blank and flagged, unless an example shows what to do with it.
  const strict = strictOf(best.formula) ?? best.formula;
  const run = runnerOf(strict, columns);
  const fitsStrictly = [...examples.keys()].every(
    (row) => run(columns.map((_, place) => cellOf(row, place))) !== undefined,
  );
  return { formula: fitsStrictly ? strict : best.formula, rivals: rivals.map(({ formula }) => formula) };
}
