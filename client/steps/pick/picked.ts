import type { Column } from '../../../shared/recipe/fields.ts';
import type { StepInput } from '../../../shared/recipe/recipe.ts';
import { type ColumnChoice, columnLabel, findChoice } from '../columns/column-choices.ts';
import type { StepInputOf } from '../step-input.ts';

type Pick = StepInputOf<'pick'>;
export type Picked = Pick['columns'][number];

/** A line of the card: one of the files' columns, or without `column`, a new one with a fixed text. */
export interface Line {
  id: number;
  column?: Column;
  /** Unless it keeps its own. */
  name?: string;
  value?: string;
  isTicked: boolean;
}

export const columnOf = (picked: Picked): Column | undefined =>
  typeof picked !== 'object' ? picked : 'column' in picked ? picked.column : undefined;

export const headingOf = ({ column, name }: Line): string => name ?? columnLabel(column ?? '');

/** The step's columns in their order, with each of the others after the one that it follows in the files. */
export function linesOf(columns: Picked[], choices: ColumnChoice[]): Line[] {
  const lines = columns.map(
    (picked, id): Line => ({ id, ...(typeof picked === 'object' ? picked : { column: picked }), isTicked: true }),
  );
  const choiceOf = new Map(
    lines.map((line) => [line.column === undefined ? undefined : findChoice(choices, line.column), line]),
  );
  let above: Line | undefined;
  for (const choice of choices) {
    const line = choiceOf.get(choice) ?? { id: lines.length, column: choice.column, isTicked: false };
    if (!line.isTicked) lines.splice(above ? lines.indexOf(above) + 1 : 0, 0, line);
    above = line;
  }
  return lines;
}

export function pickedIn(lines: Line[]): Picked[] {
  return lines
    .filter(({ isTicked }) => isTicked)
    .map(({ column, name, value = '' }) => {
      if (column === undefined) return { name: name ?? '', value };
      return name === undefined ? column : { column, name };
    });
}

/** Once two names are found to mean one column, the second is no longer needed. */
export function withoutTwins(columns: Picked[], choices: ColumnChoice[]): Picked[] {
  const firstNames = new Map<ColumnChoice | undefined, Column | undefined>();
  return columns.filter((picked) => {
    const column = columnOf(picked);
    const choice = typeof column === 'string' ? findChoice(choices, column) : undefined;
    if (!firstNames.has(choice)) firstNames.set(choice, column);
    return !choice || typeof picked === 'object' || firstNames.get(choice) === column;
  });
}

/** Removing or renaming one of the card's columns is done on the card. */
export function withColumnStep(step: Pick, next: StepInput): Pick | undefined {
  if (next.op !== 'label' && (next.op !== 'drop' || next.columns.length !== 1)) return undefined;
  const column = next.op === 'label' ? next.column : next.columns[0];
  const lines = linesOf(step.columns, []);
  const line = typeof column === 'number' ? lines[column - 1] : lines.find((each) => headingOf(each) === column);
  if (!line) return undefined;
  const changed = next.op === 'label' ? { ...line, name: next.name } : { ...line, isTicked: false };
  return { ...step, columns: pickedIn(lines.with(line.id, changed)) };
}
