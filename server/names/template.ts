import path from 'node:path';
import { localParts } from '../../shared/dates/date-parts.ts';
import { findDate } from '../../shared/dates/find-date.ts';
import { dateFormat, type FullDate } from '../../shared/dates/format-date.ts';
import { type Problem, ProblemError } from '../../shared/problems.ts';
import { isInside } from '../sources/paths.ts';
import { namePart } from './checks.ts';
import { bytesOfFiles, type NewName, type RuleTools, type Value } from './new-name.ts';
import { ambiguousDate } from './rules/date.ts';
import { takenDate } from './taken/index.ts';

const PIECE = /\{\{|\{(?<token>[a-z]+)(?::(?<option>[^}]*))?\}|[^{]+|\{/gi;
const PIECE_OR_FIELD = new RegExp(String.raw`\{@(?<field>[^{}:]+)(?::(?<format>[^}]*))?\}|${PIECE.source}`, 'gi');
const USUAL_DATE = 'yyyy-MM-dd';
const MOST_DIGITS = 20;

/** A piece of the text for one file, or why there is none. */
type Filler = (name: NewName, number: number) => string | Problem;

const lacks = ({ file }: NewName, what: string): Problem => ({ code: 'no-match', message: `${file.path} ${what}.` });

function dateInName(name: NewName): FullDate | Problem {
  const found = findDate(name.stem);
  if (!found) return lacks(name, 'has no date in its name');
  const [date, other] = found.readings;
  const advice = 'First rewrite the dates in the names, choosing whether the day or the month comes first.';
  if (other) return ambiguousDate(name.file.path, name.stem.slice(found.start, found.end), advice);
  return { ...date, year: date.year ?? localParts(name.file.stamp.mtimeMs).year };
}

function folderName(name: NewName, { reach }: RuleTools): string | Problem {
  const isLoose = reach && !name.file.path.includes('/') && isInside(reach.dataFolder, name.file.location);
  return isLoose ? lacks(name, 'was dropped without its folder') : path.basename(path.dirname(name.file.location));
}

async function takenDates(names: NewName[], { progress }: RuleTools): Promise<(FullDate | undefined)[]> {
  progress.describe('Reading when the photos were taken');
  progress.expect(bytesOfFiles(names));
  const dates: (FullDate | undefined)[] = [];
  for (const { file } of names) {
    dates.push(await takenDate(file));
    progress.advance(file.stamp.size);
  }
  return dates;
}

function fieldFiller(values: (Value | Problem)[], field: string, format: string | undefined): Filler {
  const write = format ? dateFormat(format).write : undefined;
  return (name, number) => {
    const value = values[number];
    if ('code' in value) return value;
    if (value.warning && !name.warnings.includes(value.warning)) name.warnings.push(value.warning);
    if (!write) return value.text;
    if (value.date) return namePart(write(value.date));
    throw new ProblemError('invalid-recipe', `“${field}” is not read as a date, so it cannot be written as ${format}.`);
  };
}

async function fillerFor(
  piece: RegExpMatchArray,
  names: NewName[],
  start: number,
  tools: RuleTools,
  taken: () => Promise<(FullDate | undefined)[]>,
): Promise<Filler> {
  const { token, option, field, format } = piece.groups as Partial<Record<string, string>>;
  if (field && tools.valuesOf) {
    const values = await tools.valuesOf(field, names);
    for (const [at, value] of values.entries())
      names[at].values = { ...names[at].values, [field]: 'text' in value ? value.text : '' };
    return fieldFiller(values, field, format);
  }
  if (token === undefined) return () => (piece[0] === '{{' ? '{' : piece[0]);
  if (token === 'name' && !option) return ({ stem }) => stem;
  if (token === 'ext' && !option) return (name) => name.extension.slice(1) || lacks(name, 'has no extension');
  if (token === 'folder' && !option) return (name) => folderName(name, tools);
  if (token === 'n' && Number(option ?? 0) <= MOST_DIGITS) {
    return ({ position }) => String(start + position).padStart(Number(option ?? 0), '0');
  }
  if (token !== 'modified' && token !== 'taken' && token !== 'date') {
    throw new ProblemError(
      'invalid-recipe',
      `${piece[0]} is not something that can be filled in. Use {name}, {ext}, {n}, {n:3}, {folder}, {modified}, {taken} or {date}; write {{ for a brace.`,
    );
  }
  const { write } = dateFormat(option || USUAL_DATE);
  if (token === 'modified') return ({ file }) => write(localParts(file.stamp.mtimeMs));
  const dates = token === 'taken' ? await taken() : undefined;
  return (name, number) => {
    const date = dates ? (dates[number] ?? lacks(name, 'does not say when it was taken')) : dateInName(name);
    return 'code' in date ? date : write(date);
  };
}

function filledIn(fillers: Filler[], name: NewName, number: number): string | Problem {
  let filled = '';
  for (const fill of fillers) {
    const value = fill(name, number);
    if (typeof value !== 'string') return value;
    filled += value;
  }
  return filled;
}

/** The text with its tokens filled in for each file, or why a file has no value for one. `start` is the first `{n}`. */
export async function fillTemplate(
  text: string,
  names: NewName[],
  start: number,
  tools: RuleTools,
): Promise<(string | Problem)[]> {
  let dates: ReturnType<typeof takenDates> | undefined;
  const taken = (): ReturnType<typeof takenDates> => (dates ??= takenDates(names, tools));
  const fillers: Filler[] = [];
  // In a recipe without fields, `{@…}` is plain text, as it was before there were any.
  for (const piece of text.matchAll(tools.valuesOf ? PIECE_OR_FIELD : PIECE)) {
    fillers.push(await fillerFor(piece, names, start, tools, taken));
  }
  return names.map((name, number) => filledIn(fillers, name, number));
}
