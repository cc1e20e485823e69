import type { DateParts } from '../../../shared/dates/date-parts.ts';
import { findDate } from '../../../shared/dates/find-date.ts';
import { nameKey, splitPath, whyInvalid } from '../checks.ts';
import type { NewName } from '../new-name.ts';
import type { ListlessRule } from '../rules/index.ts';
import type { Way } from './guess.ts';

/** What it costs when all the names clash. */
const CLASHING = 40;
const MOSTLY = 0.6;

/** Whether rules take a day from a name or a file. `dateFields` are the tokens of the fields that give one. */
function readDays(rules: ListlessRule[], dateFields: string[]): boolean {
  const formats = rules.flatMap((rule) => {
    if (rule.rule === 'build')
      return rule.formula.flatMap((piece) => (typeof piece !== 'string' && piece.date?.format) || []);
    return rule.rule === 'template' ? (rule.text.match(/(?<=\{(?:modified|taken):)[^}]*/g) ?? []) : [];
  });
  return (
    formats.some((format) => format.includes('d')) || dateFields.some((token) => JSON.stringify(rules).includes(token))
  );
}

function holdsDayAndMonth(stem: string, { month, day }: DateParts): boolean {
  const numbers = stem.match(/\d+/g)?.map(Number) ?? [];
  const [mm, dd] = [month, day].map((number) => String(number).padStart(2, '0'));
  const areApart = numbers.includes(month) && numbers.toSpliced(numbers.indexOf(month), 1).includes(day ?? 0);
  return areApart || stem.includes(mm + dd) || stem.includes(dd + mm);
}

/** The date of the first typed name, if it does not come from its file, and whether every file gets the very same. */
function madeUpDate(
  { rules, texts }: Way,
  { stem, file }: NewName,
  dateFields: string[],
): { date: string; isFixed: boolean } | undefined {
  const typed = texts[0] ?? '';
  const found = findDate(typed);
  if (found?.readings[0].day === undefined || found.readings[0].year === undefined) return undefined;
  if (readDays(rules, dateFields) || findDate(file.path) || found.readings.some((date) => holdsDayAndMonth(stem, date)))
    return undefined;
  const date = typed.slice(found.start, found.end);
  return { date, isFixed: texts.every((text) => text?.includes(date) !== false) };
}

const counts = ({ rules }: Way): boolean =>
  rules.some(
    (rule) =>
      (rule.rule === 'template' && rule.start > 1) || (rule.rule === 'increment' && rule.by !== 0 && rule.by !== 1),
  );

const foldersOf = (names: NewName[]): number => new Set(names.map(({ file }) => splitPath(file.path).folder)).size;

/** Examples from one folder cannot show whether the numbers should start again in the next. */
const numbersAcrossFolders = ({ rules }: Way, examples: NewName[], all: NewName[]): boolean =>
  rules.some((rule) => rule.rule === 'template' && /\{n[:}]/.test(rule.text)) &&
  foldersOf(examples) === 1 &&
  foldersOf(all) > 1;

/** Why all the names but the examples may be made up. One example cannot show that a date or a number is meant for all. */
export function doubtOf(way: Way, examples: NewName[], all: NewName[], dateFields: string[]): string | undefined {
  const [first, second] = examples;
  if (numbersAcrossFolders(way, examples, all))
    return 'the numbers run on from folder to folder, and do not start again in each';
  const madeUp = madeUpDate(way, first, dateFields);
  if (madeUp && !madeUp.isFixed) return 'its date is counted on from the examples, and does not come from the file';
  if (second) return undefined;
  if (madeUp) return `${madeUp.date} was typed for another file, and does not come from this one`;
  return counts(way) ? 'its number is counted on from the example, and does not come from the file' : undefined;
}

function clashingShare({ texts }: Way, names: NewName[]): number {
  const places = names.flatMap(({ file, stem, extension }, row) => {
    const name = (texts[row] ?? stem) + extension;
    return whyInvalid(name) ? [] : splitPath(file.path).folder + nameKey(name);
  });
  return (names.length - new Set(places).size) / names.length;
}

/** The way with what its results add to its cost. None if it gives most files one name, or counts days from one example. */
export function weighed(way: Way, names: NewName[], examples: number, dateFields: string[]): Way[] {
  const clashing = clashingShare(way, names);
  const isOneName = names.length > 1 && clashing >= Math.min(MOSTLY, 1 - 1 / names.length);
  const countsDays = examples === 1 && madeUpDate(way, names[0], dateFields)?.isFixed === false;
  return isOneName || countsDays ? [] : [{ ...way, cost: way.cost + clashing * CLASHING }];
}
