import { findDate } from '../../../shared/dates/find-date.ts';
import { isDocumentName } from '../../../shared/file-names.ts';
import { labelOf, merged } from '../../../shared/recipe/field-ways.ts';
import type { DocumentField } from '../../../shared/recipe/name-fields.ts';
import { escapePattern } from '../../../shared/recipe/pattern.ts';
import type { Document } from '../../documents/document.ts';
import { formatsIn } from '../../learning/date-formats.ts';
import { runsOf } from '../../sources/runs.ts';
import type { SourceFile } from '../../sources/source-file.ts';
import { finderOf } from '../fields/labels.ts';
import { dateInValue, writtenValue } from '../fields/value.ts';
import { documentIfAny, waysTo } from '../fields/ways.ts';

/** A field that gives a part of the typed names, with its value in each file. */
export interface FoundField {
  name: string;
  field: DocumentField;
  texts: string[];
}

/** A stretch of a typed name that stands in its document. */
interface Sighting {
  start: number;
  end: number;
  /** As the document writes it. */
  value: string;
  date?: Pick<DocumentField, 'date' | 'order'>;
}

const SHORTEST_VALUE = 2;

function* datesOf(phrases: string[], typed: string): Generator<Sighting> {
  for (const text of phrases) {
    const value =
      /(?<![\d/.-])\d\d?([-/.])\d\d?\1\d\d(?!\d)/.exec(text)?.[0] ??
      text.slice(findDate(text)?.start ?? text.length, findDate(text)?.end);
    const readings = dateInValue(value).filter(({ day }) => day !== undefined);
    for (const [at, date] of readings.entries()) {
      const [best] = formatsIn(typed, date).sort((a, b) => a.rarity - b.rarity);
      const order = readings.length > 1 ? (['dmy', 'mdy'] as const)[at] : undefined;
      if (best?.fields > 1)
        yield { start: best.start, end: best.end, value, date: { date: best.format, ...(order && { order }) } };
    }
  }
}

function* textsOf(phrases: string[], typed: string): Generator<Sighting> {
  const runs = runsOf(typed);
  const text = phrases.join('\n');
  const words = runs.flatMap((run, at) => (/^[\p{L}\p{N}]/u.test(run) ? at : []));
  for (const first of words) {
    for (const last of words.filter((at) => at >= first)) {
      const stretch = runs.slice(first, last + 1).join('');
      // A name cannot hold a slash, so people type something else for it.
      const source = runs.slice(first, last + 1).map((run) => (run === '-' ? '[-/\\\\:]' : escapePattern(run)));
      const value = new RegExp(`(?<![\\p{L}\\p{N}])${source.join('')}(?![\\p{L}\\p{N}])`, 'iu').exec(text)?.[0];
      const start = runs.slice(0, first).join('').length;
      if (value && stretch.length >= SHORTEST_VALUE) yield { start, end: start + stretch.length, value };
    }
  }
}

/** From left to right. Of those that overlap, a date wins, and then the longest. */
function sightingsIn({ lines }: Document, typed: string): Sighting[] {
  const phrases = lines.flat().map(({ text }) => text);
  const byLength = (found: Iterable<Sighting>): Sighting[] =>
    [...found].sort((a, b) => b.end - b.start - (a.end - a.start));
  const kept: Sighting[] = [];
  for (const one of [...byLength(datesOf(phrases, typed)), ...byLength(textsOf(phrases, typed))]) {
    if (kept.every(({ start, end }) => one.end <= start || one.start >= end)) kept.push(one);
  }
  return kept.sort((a, b) => a.start - b.start);
}

/** The fields for what the typed names take from their documents. `files` starts with the examples. */
export async function fieldsBehind(files: SourceFile[], typed: string[]): Promise<FoundField[]> {
  if (!files.slice(0, typed.length).some(({ path }) => isDocumentName(path))) return [];
  const documents: Document[] = [];
  for (const file of files) documents.push((await documentIfAny(file)) ?? { lines: [], isCut: false });
  const fields = new Map<string, DocumentField>();
  for (const [row, name] of typed.entries()) {
    const kinds: string[] = [];
    for (const { value, date } of sightingsIn(documents[row], name)) {
      const [way] = waysTo(value, documents[row], documents).filter(({ field }) => field.line === undefined);
      if (!way) continue;
      // The second date of one example is the second date of another, whatever its label there.
      const kind = date ? 'date' : /\d/.test(value) ? 'number' : 'words';
      kinds.push(kind);
      const key = `${kind} ${kinds.filter((other) => other === kind).length}`;
      const known = fields.get(key);
      const isKnown = known && finderOf(known)(documents[row])?.text === finderOf(way.field)(documents[row])?.text;
      fields.set(key, {
        ...(known ? (isKnown ? known : merged(known, way.field)) : way.field),
        ...date,
        ...(known?.date && { date: known.date }),
      });
    }
  }
  const names = new Set<string>();
  return [...fields.values()].flatMap((field) => {
    const find = finderOf(field);
    const texts = documents.map((document) => {
      const value = writtenValue('', '', field, find(document)?.text ?? '');
      return 'text' in value ? value.text : '';
    });
    // A word that every document holds, such as “Invoice”, is plain text.
    if (field.oneOf && documents.every(({ lines }, row) => lines.length === 0 || texts[row] === texts[0])) return [];
    const name = names.has(labelOf(field)) ? `${labelOf(field)} ${names.size + 1}` : labelOf(field);
    names.add(name);
    return { name, field, texts };
  });
}
