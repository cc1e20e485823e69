import { loose } from '../../shared/loose.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { Column } from '../../shared/recipe/fields.ts';
import type { TextFile } from './scan-file.ts';

const NAMES_SHOWN = 12;

type Headed = Pick<TextFile, 'name' | 'layout'>;

function whatItHas({ layout }: Headed): string {
  if (!layout.header) return `It has no header row, so choose a column by its number, from 1 to ${layout.width}.`;
  const names = layout.columns.slice(0, NAMES_SHOWN).map((name) => `“${name.trim().slice(0, 40)}”`);
  return `Its columns are ${names.join(', ')}${layout.columns.length > NAMES_SHOWN ? ' and more' : ''}.`;
}

/** Every column, from 0, whose header fits the name. */
export function columnsNamed(header: string[], name: string): number[] {
  const wanted = loose(name);
  return header.flatMap((cell, index) => (loose(cell) === wanted ? [index] : []));
}

/** A column's place in a file, from 0. */
export function findColumn(file: Headed, column: Column): number {
  const { columns, width } = file.layout;
  if (typeof column === 'number') {
    if (column <= width) return column - 1;
    const has = width === 1 ? 'only one column' : `only ${width} columns`;
    throw new ProblemError(
      'unknown-column',
      `${file.name} has ${has}, so there is no column ${column}. Choose another.`,
    );
  }
  const found = columnsNamed(columns, column);
  if (found.length === 1) return found[0];
  if (found.length === 0) {
    throw new ProblemError('unknown-column', `${file.name} has no column called “${column}”. ${whatItHas(file)}`);
  }
  const numbers = found.map((index) => index + 1).join(' and ');
  const message = `${file.name} has more than one column called “${column}”: ${numbers}. Choose one by its number.`;
  throw new ProblemError('choose-column', message);
}

export const findColumns = (file: Headed, columns: Column[]): number[] =>
  columns.map((column) => findColumn(file, column));

/** Where each of the names stands in a header, if each stands there exactly once. */
export function placesOfNames(header: string[], names: string[]): number[] | undefined {
  const places = new Map<string, number | undefined>();
  header.forEach((cell, index) => {
    places.set(loose(cell), places.has(loose(cell)) ? undefined : index);
  });
  const found = names.map((name) => places.get(loose(name)));
  return names.length > 0 && found.every((place) => place !== undefined) ? found : undefined;
}

/** What a sentence calls a column. */
export const columnLabel = (header: string[], index: number): string => header[index]?.trim() || `column ${index + 1}`;
