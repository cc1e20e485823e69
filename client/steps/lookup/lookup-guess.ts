import { loose } from '../../../shared/loose.ts';
import { matchColumns } from '../../../shared/matching/match-columns.ts';
import type { Column } from '../../../shared/recipe/fields.ts';
import { takenName } from '../../../shared/steps/lookup.ts';
import { type ColumnChoice, findChoice } from '../columns/column-choices.ts';
import { matchingColumns } from '../columns/likely-column.ts';
import { freeName } from '../fields/free-name.ts';
import type { StepInputOf } from '../step-input.ts';

type Lookup = Partial<StepInputOf<'lookup'>>;

/** A column that the files have already comes in under another name. */
export function withTake(take: Column[], inFile: ColumnChoice[]): Lookup {
  const names = take.map((column) => freeName(takenName(column), inFile));
  return { take, names: names.some((name, at) => name !== takenName(take[at])) ? names : undefined };
}

/** A key tells the list's rows apart, and the files have its values or its name. */
function keyPoints(inFile: ColumnChoice, inList: ColumnChoice): number {
  const entries = new Set(inList.values.map(loose));
  const found = inFile.values.filter((value) => entries.has(loose(value))).length / Math.max(1, inFile.values.length);
  const [named] = matchColumns([{ name: inFile.label, values: [] }], [{ name: inList.label, values: [] }]);
  return (entries.size / Math.max(1, inList.values.length)) ** 2 * (2 * found + (named ? 1 : 0));
}

export function likelyKey(inFile: ColumnChoice[], inList: ColumnChoice[]): [ColumnChoice, ColumnChoice] {
  const pairs = inFile.flatMap((own) => inList.map((other) => ({ own, other, points: keyPoints(own, other) })));
  const [best] = pairs.sort((a, b) => b.points - a.points);
  return best.points > 0 ? [best.own, best.other] : [matchingColumns(inFile, inList).inFile ?? inFile[0], inList[0]];
}

export function guessLookup(inFile: ColumnChoice[], inList: ColumnChoice[]): Lookup {
  const [own, other] = likelyKey(inFile, inList);
  const others = inList.filter((choice) => choice !== other).map(({ column }) => column);
  const first = others.find((column) => !findChoice(inFile, takenName(column))) ?? others[0] ?? other.column;
  return { columns: [own.column], listColumns: [other.column], ...withTake([first], inFile) };
}
