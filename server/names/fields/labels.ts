import type { DocumentField } from '../../../shared/recipe/name-fields.ts';
import { escapePattern } from '../../../shared/recipe/pattern.ts';
import type { Document, Phrase } from '../../documents/document.ts';
import { dateInValue } from './value.ts';

export interface Finding {
  text: string;
  /** Why it may be the wrong one, to follow “but”. */
  doubt?: string;
}

/** A value beside a label. The lower its rank, the more surely the label is the one that was meant. */
interface Sighting {
  text: string;
  rank: number;
  /** The label with the words before it. */
  written: string;
}

const [ALONE, STARTS_PHRASE, ENDS_LONGER_LABEL] = [0, 1, 2];
const IN_WORD = String.raw`[\p{L}\p{M}\p{N}]`;
const AFTER_LABEL = /^\.?\s*(?:[:：#№=]\s*|[-–]\s+)*/;
const HAS_OWN_LABEL = /^\p{L}[\p{L}\p{M} .#'’/-]*[:：](?:\s|$)/u;
const WORDS_BEFORE = /(?<!\S)(?:\p{L}[\p{L}\p{M}.'’/-]* )+$/u;

/** Finds a text as whole words, whatever its capitals, spaces and apostrophes. */
export function wordsPattern(text: string): RegExp {
  const words = text.normalize('NFC').trim();
  const source = escapePattern(words).replace(/\s+/g, String.raw`\s+`).replace(/['’]/g, "['’]");
  const start = /^[\p{L}\p{N}]/u.test(words) ? `(?<!${IN_WORD})` : '';
  const end = /\p{N}$/u.test(words) ? `(?!${IN_WORD})` : /\p{L}$/u.test(words) ? String.raw`(?![\p{L}\p{M}])` : '';
  return new RegExp(start + source + end, 'iu');
}

export const bareLabel = (label: string): string => label.replace(/[\s.:：#–-]+$/, '').trim() || label;

/** The phrase of a line that stands most squarely under or over another. */
export function inLineWith({ left, right }: Phrase, line: Phrase[] = []): Phrase | undefined {
  const overlap = (other: Phrase): number => Math.min(right, other.right) - Math.max(left, other.left);
  return line.filter((other) => overlap(other) > 0).sort((a, b) => overlap(b) - overlap(a))[0];
}

/** In a page of two columns, the other column's lines come between a label and what stands under it. */
export const LINES_BETWEEN = 2;

function* sightings({ lines }: Document, label: RegExp, isBelow: boolean): Generator<Sighting> {
  for (const [number, line] of lines.entries()) {
    for (const [place, phrase] of line.entries()) {
      const match = label.exec(phrase.text);
      if (!match) continue;
      const following = phrase.text.slice(match.index + match[0].length);
      const rest = following.replace(AFTER_LABEL, '');
      const before = WORDS_BEFORE.exec(phrase.text.slice(0, match.index))?.[0] ?? '';
      const isAlone = rest === '' || /^\.?\s*[:：]/.test(following);
      const rank = before ? ENDS_LONGER_LABEL : isAlone ? ALONE : STARTS_PHRASE;
      const under = (): Phrase | undefined =>
        lines.slice(number + 1, number + 1 + LINES_BETWEEN).flatMap((next) => inLineWith(phrase, next) ?? [])[0];
      const beside = (): string | undefined =>
        line
          .slice(place + 1)
          .map(({ text }) => text.replace(/^[:：]\s*/, ''))
          .find(Boolean);
      const text = isBelow ? rest === '' && under()?.text : rest || beside();
      // “Date of supply: …” is another label, and so is what follows a blank in a form.
      if (text && !(HAS_OWN_LABEL.test(text) && !(isAlone && rest))) yield { text, rank, written: before + match[0] };
    }
  }
}

/** Gives the search for a field's value, which serves any number of documents. */
export function finderOf(field: DocumentField): (document: Document) => Finding | undefined {
  const patternsOf = (labels: string | string[] = []): RegExp[] => [labels].flat().map(bareLabel).map(wordsPattern);
  const labels = [
    ...patternsOf(field.after).map((pattern) => ({ pattern, isBelow: false })),
    ...patternsOf(field.below).map((pattern) => ({ pattern, isBelow: true })),
  ];
  const ends = (field.until ?? []).map(wordsPattern);
  const known = (field.oneOf ?? []).map((text) => ({ text, pattern: wordsPattern(text) }));

  const trimmed = (text: string): string =>
    ends.reduce(
      (kept, end) => (kept.search(end) > 0 ? kept.slice(0, kept.search(end)).replace(/[\s,;]+$/, '') : kept),
      text,
    );
  const fits = (text: string): boolean =>
    field.date ? dateInValue(text).length > 0 : !field.digits || /\p{N}/u.test(text);
  const meaning = (text: string): string => (field.date ? JSON.stringify(dateInValue(text)[0]) : text.toLowerCase());

  function byLabel(document: Document): Finding | undefined {
    const found = labels
      .flatMap(({ pattern, isBelow }) => [...sightings(document, pattern, isBelow)])
      .map((sighting) => ({ ...sighting, text: trimmed(sighting.text) }))
      .filter(({ text }) => fits(text))
      .sort((a, b) => a.rank - b.rank);
    if (found.length === 0) return undefined;
    const [{ text, rank, written }] = found;
    const rival = found.find((other) => other.rank === rank && meaning(other.text) !== meaning(text));
    if (rival) return { text, doubt: `it also has “${rival.text}” by “${rival.written}”` };
    return { text, doubt: rank === ENDS_LONGER_LABEL ? `its label is “${written}”` : undefined };
  }

  function byText({ lines }: Document): Finding | undefined {
    const held = lines.flat().flatMap((phrase) => known.filter(({ pattern }) => pattern.test(phrase.text)));
    // “Oak & Sons” wins over “Oak”.
    const [first, ...others] = held.filter(
      (one) => !held.some((other) => other !== one && one.pattern.test(other.text)),
    );
    const rival = others.find((other) => other !== first);
    return first && { text: first.text, doubt: rival && `it also holds “${rival.text}”` };
  }

  function byLine({ lines }: Document): Finding | undefined {
    const text = field.line && trimmed(lines[field.line - 1]?.[0].text ?? '');
    return text && fits(text) ? { text } : undefined;
  }

  return (document) => {
    const labelled = byLabel(document);
    return labelled && !labelled.doubt ? labelled : (byText(document) ?? labelled ?? byLine(document));
  };
}
