import type { ColumnKind } from '../../../shared/columns/kinds.ts';
import { readDate } from '../../../shared/dates/read-date.ts';
import { readDay, YEAR_FIRST } from './values/dates.ts';
import { isFirmWord } from './values/firms.ts';
import { isFirstName } from './values/first-names.ts';
import { isTitle, isTitleOrSex } from './values/names.ts';
import { isStreetWord } from './values/places.ts';
import { digitsOf, fold, squash, wordsOf } from './values/text.ts';

/** Enough rows to tell what a column holds. */
export const SAMPLE_ROWS = 150;

/** Tried in this order on a header's words, which are joined by spaces. */
const HEADERS: [ColumnKind, RegExp][] = [
  ['other', /\b(?:id|ref|reference|user ?name|login|ip|url|web|website|notes?|comments?|status|type|job|file)\b/],
  ['email', /\be ?mail/],
  ['postcode', /post(?:al)? ?code|\bzip|\b(?:plz|postleitzahl|cp|cap|cep|eircode|code postal|codigo postal)\b/],
  ['phone', /phone|\b(?:tel|telefon\w*|mobile?|mob|cell|fax|handy|movil|portable|contact (?:no|number))\b/],
  ['town', /\b(?:town|city|suburb|locality|village|county|state|province|region|country|ort|stadt|ville|ciudad)\b/],
  ['birthDate', /^(?!.*place).*(?:birth|\b(?:dob|d o b|born|geburts\w*|naissance|nacimiento)\b)/],
  [
    'street',
    /street|\b(?:addr?\d?|address\d?|adresse|anschrift|strasse|direccion|rue|hausnummer|flat|apt)\b|house n[ou]/,
  ],
  ['other', /\b(?:manager|owner|rep|agent|by|parent|guardian|spouse|partner|emergency|kin|teacher|doctor|maiden)\b/],
  ['firstName', /(?:first|given|fore|christian|\bf) ?names?\b|^(?:first|given|initials?)$|vorname|prenom|voornaam/],
  ['middleName', /\bmiddle|^mi$/],
  ['surname', /(?:last|sur|family|second|\bl) ?name\b|^(?:last|family)$|nachname|apellido|cognome|achternaam/],
  ['firm', /company|organi[sz]ation|business|employer|supplier|vendor|\b(?:firma?|org|societe|empresa)\b/],
  ['name', /name\b|^(?:nom|nombre|nome|naam|contact|person|customer|client|member|donor|employee|patient|student)$/],
];
const THING = /\b(?:site|school|shop|store|branch|venue|product|item|account|place|building|project|course)\b/;
const POSTCODE = /^(?:[a-z]{1,2}\d[a-z\d]? ?\d[a-z]{2}|[a-z]\d[a-z] ?\d[a-z]\d|\d{5}-\d{4}|\d{4} ?[a-z]{2})$/;
const PHONE = /^(?:[+(0]|\d{3}[-. ]\d{3}[-. ])[\d\s().+/-]{6,}$/;

/** A column's header and its filled cells, folded. */
interface Column {
  header: string;
  values: string[];
}

const headingWords = (header: string): string => wordsOf(fold(header.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))).join(' ');
const kindNamedBy = (words: string): ColumnKind | undefined => HEADERS.find(([, pattern]) => pattern.test(words))?.[0];

/** Whether a first row names its columns, and so cannot be a person. */
export const namesColumns = (cells: string[]): boolean =>
  cells.some((cell) => kindNamedBy(headingWords(cell))) && !cells.some((cell) => /@|^\s*\d|\d{3}/.test(cell));

const shareOf = ({ values }: Column, test: (value: string) => boolean): number =>
  values.filter(test).length / Math.max(1, values.length);
const hasWord = (test: (word: string) => boolean) => (value: string) => wordsOf(value).some(test);
const varietyOf = ({ values }: Column): number => new Set(values).size / Math.max(1, values.length);
const isDate = (value: string): boolean =>
  YEAR_FIRST.test(value) || (/\d{4}|\d\W\w+\W\d\d/.test(value) && readDate(value, 'dmy') !== undefined);
const isText = (column: Column): boolean => shareOf(column, (value) => /\p{L}{2}/u.test(value)) > 0.6;
const isOneWord = (column: Column): boolean => shareOf(column, (value) => /^[\p{L}'’-]+$/u.test(value)) > 0.7;

/** Above zero if the values look more like people than like firms. */
function personLead(column: Column): number {
  const isPerson = (value: string): boolean => {
    const words = wordsOf(value);
    return words.length <= 4 && !words.some(isFirmWord) && words.some((word) => isFirstName(word) || isTitle(word));
  };
  const isFirm = (value: string): boolean =>
    /\d/.test(value) || wordsOf(value).length > 4 || hasWord(isFirmWord)(value);
  return shareOf(column, isPerson) - shareOf(column, isFirm);
}

function kindByHeader(column: Column): ColumnKind | undefined {
  const kind = kindNamedBy(column.header);
  if (kind === 'name') {
    if (!isText(column)) return 'other';
    return THING.test(column.header) || personLead(column) < -0.05 ? 'firm' : 'name';
  }
  // "Phone allowed?" holds no numbers, and "Company size" no names.
  if (kind === 'email') return shareOf(column, (value) => value.includes('@')) > 0.1 ? kind : 'other';
  if (kind === 'phone') return shareOf(column, (value) => digitsOf(value).length >= 6) > 0.5 ? kind : 'other';
  if (kind === 'birthDate') return shareOf(column, (value) => /\d{4}|\d\D+\d/.test(value)) > 0.5 ? kind : 'other';
  if (kind === 'firm' || kind === 'street') {
    if (shareOf(column, (value) => /^(?:y|n|yes|no|true|false)$/.test(value)) > 0.5) return 'other';
  }
  return kind === 'firm' && !isText(column) ? 'other' : kind;
}

function kindByValues(column: Column): ColumnKind | undefined {
  if (shareOf(column, isDate) > 0.6) {
    const years = column.values.map((value) => Number(readDay(value).slice(0, 4))).sort((a, b) => a - b);
    const isOld = years[years.length >> 1] < 2000 && !/date|joined|start|since|hired/.test(column.header);
    return isOld ? 'birthDate' : 'date';
  }
  if (shareOf(column, (value) => POSTCODE.test(value)) > 0.6) return 'postcode';
  if (shareOf(column, (value) => PHONE.test(value) && digitsOf(value).length >= 9) > 0.6) return 'phone';
  if (shareOf(column, (value) => /\d/.test(value) && hasWord(isStreetWord)(value)) > 0.4) return 'street';
  if (varietyOf(column) < 0.2) return undefined;
  if (shareOf(column, hasWord(isFirmWord)) > 0.3) return 'firm';
  if (personLead(column) > 0.25) return isOneWord(column) ? 'firstName' : 'name';
  return undefined;
}

function kindOf(column: Column): ColumnKind | undefined {
  if (column.values.length === 0) return kindNamedBy(column.header);
  if (shareOf(column, (value) => /\S@\S+\.\S/.test(value)) > 0.5) return 'email';
  if (shareOf(column, (value) => isTitleOrSex(squash(value))) > 0.7) return 'title';
  return kindByHeader(column) ?? kindByValues(column);
}

/** A row is about one person, so any further names are someone else's. */
const ONCE: ColumnKind[] = ['name', 'firstName', 'middleName', 'surname', 'firm', 'birthDate'];
/** The kinds by which one row can be told from another. */
export const IDENTIFYING: ColumnKind[] = ['name', 'firstName', 'surname', 'firm', 'email', 'phone', 'street'];
/** More of them add time and memory, and next to no evidence. */
const MOST_OTHERS = 8;

/** Completes a name of which only one half was recognised. */
function pairNames(kinds: (ColumnKind | undefined)[], columns: Column[]): void {
  const [whole, first, last] = (['name', 'firstName', 'surname'] as const).map((kind) => kinds.indexOf(kind));
  if (first >= 0 === last >= 0) return;
  const isFree = (at: number): boolean => at in columns && !kinds[at] && isOneWord(columns[at]);
  const half = whole >= 0 && isOneWord(columns[whole]) ? whole : [first + last + 2, first + last].find(isFree);
  if (half !== undefined) kinds[half] = first >= 0 ? 'surname' : 'firstName';
}

/** What each column holds, from its header and a sample of rows. `given` has the kinds that a person chose. */
export function guessKinds(headers: string[], rows: string[][], given: (ColumnKind | undefined)[] = []): ColumnKind[] {
  const columns = headers.map((header, at) => ({
    header: headingWords(header),
    values: rows.map((row) => fold(row[at] ?? '')).filter(Boolean),
  }));
  const kinds = columns.map((column, at) => given[at] ?? kindOf(column));
  for (const kind of ONCE) {
    const all = [...kinds.keys()].filter((at) => kinds[at] === kind);
    const byHeader = all.find((at) => kindByHeader(columns[at]) === kind);
    const chosen = all.find((at) => given[at]) ?? byHeader ?? all[0];
    // Surnames such as Lee and James pass for first names, and are found again below.
    const rest = kind === 'firstName' && byHeader === undefined ? undefined : 'other';
    for (const at of all) if (at !== chosen && !given[at]) kinds[at] = rest;
  }
  const guessed = [...kinds];
  pairNames(guessed, columns);
  for (const at of kinds.keys()) kinds[at] = given[at] ?? guessed[at];
  if (!kinds.some((kind) => kind === 'name' || kind === 'firstName' || kind === 'surname' || kind === 'firm')) {
    const label = columns.findIndex((column, at) => !kinds[at] && isText(column) && varietyOf(column) > 0.5);
    if (label >= 0) kinds[label] = 'firm';
  }
  let others = 0;
  return kinds.map((kind = 'other', at) => {
    const isOther = !given[at] && (kind === 'other' || kind === 'date');
    return isOther && ++others > MOST_OTHERS ? 'ignore' : kind;
  });
}
