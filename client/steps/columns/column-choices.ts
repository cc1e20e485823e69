import type { Inspection } from '../../../shared/api/sources.ts';
import { columnKey, type SameColumns } from '../../../shared/columns/header.ts';
import { loose } from '../../../shared/loose.ts';
import type { Column } from '../../../shared/recipe/fields.ts';
import { groupOf } from '../same-columns/groups.ts';
import type { Sample } from './samples.ts';

export interface ColumnChoice {
  /** What the recipe stores: the header's name, or the number where the name is blank, repeated or absent. */
  column: Column;
  label: string;
  /** Its cells in the first rows, without the blank ones. */
  values: string[];
  /** Other names that find it. */
  aliases?: string[];
  /** The files that do not have it. */
  lacking?: string[];
}

export function columnLabel(column: Column): string {
  return typeof column === 'number' ? `Column ${column}` : column;
}

export function columnChoices(
  { columns, rows }: Pick<Inspection, 'columns' | 'rows'>,
  sameColumns?: SameColumns,
): ColumnChoice[] {
  const width = columns.length || Math.max(0, ...rows.map((row) => row.length));
  const keys = columns.map(loose);
  return Array.from({ length: width }, (_, index) => {
    const key = keys[index];
    const values = rows.map((row) => row[index]?.trim() ?? '').filter(Boolean);
    const numbered = columnLabel(index + 1);
    if (!key) return { column: index + 1, label: numbered, values };
    const name = columns[index].trim();
    const isUnique = keys.indexOf(key) === keys.lastIndexOf(key);
    return isUnique
      ? { column: name, label: name, values, aliases: groupOf(name, sameColumns) }
      : { column: index + 1, label: `${name} (${numbered})`, values };
  });
}

export function findChoice(choices: ColumnChoice[], column: Column): ColumnChoice | undefined {
  if (typeof column === 'number') return choices[column - 1];
  const isIt = (name: Column): boolean => typeof name === 'string' && loose(name) === loose(column);
  return choices.find((choice) => isIt(choice.column)) ?? choices.find(({ aliases }) => aliases?.some(isIt));
}

/** The columns of all these files, each once. A number means another column in each, so only the first gives any. */
export function choicesAmong(samples: Sample[]): ColumnChoice[] {
  const found = new Map<Column, ColumnChoice & { having: Sample[] }>();
  for (const sample of samples) {
    const { columns, sameColumns } = sample.layout;
    for (const choice of columnChoices({ columns, rows: sample.rows }, sameColumns)) {
      const { column } = choice;
      if (typeof column === 'number' && sample !== samples[0]) continue;
      const shared = typeof column === 'number' ? column : columnKey(column, sameColumns);
      // A file that has two names of a group keeps both apart.
      const key = found.get(shared)?.having.includes(sample) ? `\n${column}` : shared;
      const known = found.get(key) ?? { ...choice, values: [], having: [] };
      found.set(key, { ...known, values: [...known.values, ...choice.values], having: [...known.having, sample] });
    }
  }
  return [...found.values()].map(({ having, ...choice }) => {
    const others = typeof choice.column === 'number' ? [] : samples.filter((sample) => !having.includes(sample));
    return { ...choice, lacking: others.flatMap(({ paths }) => paths) };
  });
}

/** Those of the columns that only some of the files have, so that the others are not blocked for it. */
export function optionalAmong(columns: (Column | undefined)[], choices: ColumnChoice[]): string[] | undefined {
  const optional = columns
    .filter((column) => typeof column === 'string')
    .filter((name) => findChoice(choices, name)?.lacking?.length);
  return optional.length > 0 ? optional : undefined;
}
