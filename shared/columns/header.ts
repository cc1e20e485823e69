import { loose } from '../loose.ts';
import { ProblemError } from '../problems.ts';
import type { Column } from '../recipe/fields.ts';

const NAMES_SHOWN = 12;

/** Groups of names that mean one column. */
export type SameColumns = string[][];

export interface Header {
  /** The first row names the columns. */
  header: boolean;
  /** The header's cells, or none. */
  columns: string[];
  /** Cells in the header, or in a usual row where there is none. */
  width: number;
  sameColumns?: SameColumns;
}

/** A table, as far as finding its columns needs it. */
export interface Headed {
  /** What messages call it. */
  name: string;
  layout: Header;
}

/** A column that a step leaves: one of those that it was given, from 0 and perhaps renamed, or a new one. */
export type LeftColumn = { from: number; name?: string } | { from?: undefined; name: string; value?: string };

export interface Shape {
  columns: LeftColumn[];
  /** Cells past the end of the header go. Otherwise they stay after all the columns, under none. */
  dropsExtraCells?: boolean;
}

/** All of a table's columns where they are, for a step to add to or take from. */
export const unchanged = ({ layout }: Headed): { from: number }[] =>
  Array.from({ length: layout.width }, (_, from) => ({ from }));

function whatItHas({ layout }: Headed): string {
  if (!layout.header) return `It has no header row, so choose a column by its number, from 1 to ${layout.width}.`;
  const names = layout.columns.slice(0, NAMES_SHOWN).map((name) => `“${name.trim().slice(0, 40)}”`);
  return `Its columns are ${names.join(', ')}${layout.columns.length > NAMES_SHOWN ? ' and more' : ''}.`;
}

/** The first name of the group that holds this one, or else the name itself. */
export function usualName(name: string, sameColumns: SameColumns = []): string {
  return sameColumns.find((group) => group.some((each) => loose(each) === loose(name)))?.[0] ?? name;
}

/** Equal for names that mean one column. */
export const columnKey = (name: string, sameColumns?: SameColumns): string => loose(usualName(name, sameColumns));

/** Gives the columns, from 0, that a name finds: those that have it, or else those that mean the same. */
function columnFinder({ columns, sameColumns }: Pick<Header, 'columns' | 'sameColumns'>): (name: string) => number[] {
  const [byName, byKey] = [new Map<string, number[]>(), new Map<string, number[]>()];
  const add = (places: Map<string, number[]>, key: string, index: number): unknown =>
    places.get(key)?.push(index) ?? places.set(key, [index]);
  columns.forEach((cell, index) => {
    add(byName, loose(cell), index);
    add(byKey, columnKey(cell, sameColumns), index);
  });
  return (name) => byName.get(loose(name)) ?? byKey.get(columnKey(name, sameColumns)) ?? [];
}

export const columnsNamed = (header: Pick<Header, 'columns' | 'sameColumns'>, name: string): number[] =>
  columnFinder(header)(name);

/** A column's place in a file, from 0. */
export function findColumn(file: Headed, column: Column): number {
  const { width } = file.layout;
  if (typeof column === 'number') {
    if (column <= width) return column - 1;
    const has = width === 1 ? 'only one column' : `only ${width} columns`;
    throw new ProblemError(
      'unknown-column',
      `${file.name} has ${has}, so there is no column ${column}. Choose another.`,
    );
  }
  const found = columnsNamed(file.layout, column);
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
export function placesOfNames(header: Header, names: string[]): number[] | undefined {
  const found = names.map(columnFinder(header));
  return names.length > 0 && found.every((places) => places.length === 1) ? found.flat() : undefined;
}

/** What a sentence calls a column. */
export const columnLabel = (header: string[], index: number): string => header[index]?.trim() || `column ${index + 1}`;

/** The header of a table in this shape. A table without one gets one only if every column is given a name. */
export function headerAfter({ name: file, layout }: Headed, { columns }: Shape): Header {
  if (columns.length === 0) {
    throw new ProblemError('choose-column', `No column of ${file} would be left. Keep at least one.`);
  }
  const header = layout.header || columns.every(({ name }) => name !== undefined);
  if (!header && columns.some(({ from, name }) => from !== undefined && name !== undefined)) {
    const message = `${file} has no header row, so one column cannot be renamed. Give every column a name.`;
    throw new ProblemError('choose-column', message);
  }
  const names = header ? columns.map(({ from, name }) => name ?? layout.columns[from as number] ?? '') : [];
  return { header, columns: names, width: columns.length, sameColumns: layout.sameColumns };
}

/** Whether the table lacks a column that it may lack. */
export const doesWithout = ({ layout }: Headed, column: Column, optional: string[] = []): boolean =>
  typeof column === 'string' && optional.includes(column) && columnsNamed(layout, column).length === 0;
