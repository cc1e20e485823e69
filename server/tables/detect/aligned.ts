import { isValue, kindOf } from './cell-kinds.ts';
import { commonest, shareOf, spread } from './tally.ts';
import type { Trial } from './trial.ts';

const FEWEST_ROWS = 3;
const JUDGED_ROWS = 20;
/** Longer lines are not laid out for the eye. */
const LONGEST_LINE = 2000;

function mostlyAgree(places: number[]): boolean {
  const usual = commonest(places);
  return shareOf(places, (place) => place === usual) >= 0.8;
}

/** Whether runs of spaces pad the lines' words into columns, each flush left or flush right. */
export function isAligned(lines: Trial): boolean {
  const body = spread(lines.rows.slice(Math.ceil(lines.rows.length / 4)), JUDGED_ROWS);
  const texts = body.map((row) => lines.line(row).slice(0, LONGEST_LINE));
  if (texts.length < FEWEST_ROWS || shareOf(texts, (text) => /\S {2,}\S/.test(text)) < 0.6) return false;
  const words = texts.map((text) => [...text.matchAll(/[^ ]+/g)]);
  const width = commonest(words.map((line) => line.length));
  const rows = words.filter((line) => line.length === width);
  // Rows may leave out their last cells, where all cells are numbers and dates.
  if (rows.length < texts.length * 0.9) return shareOf(words.flat(), ([word]) => isValue(kindOf(word))) > 0.95;
  return rows[0].every((_, column) => {
    const cells = rows.map((row) => row[column]);
    return (
      mostlyAgree(cells.map((cell) => cell.index)) || mostlyAgree(cells.map((cell) => cell.index + cell[0].length))
    );
  });
}
