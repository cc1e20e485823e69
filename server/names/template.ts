import path from 'node:path';
import { localParts } from '../../shared/dates/date-parts.ts';
import { findDate } from '../../shared/dates/find-date.ts';
import { dateFormat, type FullDate } from '../../shared/dates/format-date.ts';
import { type Problem, ProblemError } from '../../shared/problems.ts';
import { isInside } from '../sources/paths.ts';
import { bytesOfFiles, type NewName, type RuleTools } from './new-name.ts';
import { ambiguousDate } from './rules/date.ts';
import { takenDate } from './taken-date.ts';

const PIECE = /\{\{|\{(?<token>[a-z]+)(?::(?<option>[^}]*))?\}|[^{]+|\{/gi;
const USUAL_DATE = 'yyyy-MM-dd';
const MOST_DIGITS = 20;

/** A piece of the text for one file, or why there is none. */
type Filler = (name: NewName, taken: FullDate | undefined) => string | Problem;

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

function fillerFor(piece: RegExpMatchArray, start: number, tools: RuleTools): Filler {
  const { token, option } = piece.groups as Partial<Record<string, string>>;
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
  return (name, taken) => {
    const date = token === 'taken' ? (taken ?? lacks(name, 'does not say when it was taken')) : dateInName(name);
    return 'code' in date ? date : write(date);
  };
}

function filledIn(fillers: Filler[], name: NewName, taken: FullDate | undefined): string | Problem {
  let filled = '';
  for (const fill of fillers) {
    const value = fill(name, taken);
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
  const { progress } = tools;
  const pieces = [...text.matchAll(PIECE)];
  const fillers = pieces.map((piece) => fillerFor(piece, start, tools));
  if (!pieces.some(({ groups }) => groups?.token === 'taken')) {
    return names.map((name) => filledIn(fillers, name, undefined));
  }
  progress.describe('Reading when the photos were taken');
  progress.expect(bytesOfFiles(names));
  const texts: (string | Problem)[] = [];
  for (const name of names) {
    texts.push(filledIn(fillers, name, await takenDate(name.file)));
    progress.advance(name.file.stamp.size);
  }
  return texts;
}
