import type { Inspection } from '../../../shared/api/sources.ts';
import { loose } from '../../../shared/loose.ts';
import type { Column } from '../../../shared/recipe/fields.ts';

export interface ColumnChoice {
  /** What the recipe stores: the header's name, or the number where the name is blank, repeated or absent. */
  column: Column;
  label: string;
  /** Its cells in the first rows, without the blank ones. */
  values: string[];
}

export function columnLabel(column: Column): string {
  return typeof column === 'number' ? `Column ${column}` : column;
}

export function columnChoices({ columns, rows }: Pick<Inspection, 'columns' | 'rows'>): ColumnChoice[] {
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
      ? { column: name, label: name, values }
      : { column: index + 1, label: `${name} (${numbered})`, values };
  });
}

export function findChoice(choices: ColumnChoice[], column: Column): ColumnChoice | undefined {
  if (typeof column === 'number') return choices[column - 1];
  return choices.find((choice) => typeof choice.column === 'string' && loose(choice.column) === loose(column));
}
