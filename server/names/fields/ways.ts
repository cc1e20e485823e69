import type { Ways } from '../../../shared/api/documents.ts';
import { ProblemError } from '../../../shared/problems.ts';
import type { DocumentField } from '../../../shared/recipe/name-fields.ts';
import type { Document } from '../../documents/document.ts';
import { readDocument } from '../../documents/read-document.ts';
import type { SourceFile } from '../../sources/source-file.ts';
import { bareLabel, finderOf, inLineWith, LINES_BETWEEN, wordsPattern } from './labels.ts';
import { dateInValue } from './value.ts';

const MOST_LABEL_WORDS = 5;
const VALUES_SHOWN = 4;
/** What each sign adds to the share of files in which a way finds something. */
const [HAS_COLON, HAS_LABEL_WORD, IS_BESIDE, IS_ABOVE, IS_FAR_ABOVE] = [1, 0.5, 0.3, 0.1, -0.3];
const LABEL_WORD =
  /\b(?:no|nr|id|ref(?:erence)?|number|dated?|name|invoice|order|total|from|to|supplier|customer)\b|datum|nummer/i;

interface Candidate {
  field: DocumentField;
  likelihood: number;
}

export const isDate = (value: string): boolean => /\D/.test(value) && dateInValue(value)[0]?.day !== undefined;

/** The words that end a text, back to any other value. */
function labelEnding(text: string | undefined = ''): string | undefined {
  const words = /(?<!\S)[^\d:：]*$/.exec(bareLabel(text))?.[0].trim().split(' ') ?? [];
  const label = words.slice(-MOST_LABEL_WORDS).join(' ');
  return /\p{L}/u.test(label) ? label : undefined;
}

function* candidates({ lines }: Document, value: string): Generator<Candidate> {
  const pattern = wordsPattern(value);
  const kind: DocumentField = isDate(value) ? { date: 'yyyy-MM-dd' } : /\d/.test(value) ? { digits: true } : {};
  const signs = (text: string): number =>
    /[:：#]\s*$/.test(text) ? HAS_COLON : LABEL_WORD.test(text) ? HAS_LABEL_WORD : 0;
  for (const [number, line] of lines.entries()) {
    for (const [place, phrase] of line.entries()) {
      const match = pattern.exec(phrase.text);
      if (!match) continue;
      const next = /^[\s,;]*(\p{L}+|\S)/u.exec(phrase.text.slice(match.index + match[0].length))?.[1];
      const rest = next && !kind.date ? { ...kind, until: [next] } : kind;
      const before = phrase.text.slice(0, match.index).replace(/^[:：]\s*/, '') || line[place - 1]?.text;
      const after = labelEnding(before);
      if (after) yield { field: { after: [after], ...rest }, likelihood: IS_BESIDE + signs(before) };
      if (match.index > 0) continue;
      const above = lines
        .slice(Math.max(0, number - LINES_BETWEEN), number)
        .flatMap((each) => inLineWith(phrase, each) ?? [])
        .at(-1);
      const below = labelEnding(above?.text);
      if (above && below === bareLabel(above.text)) {
        const nearness = lines[number - 1].includes(above) ? IS_ABOVE : IS_FAR_ABOVE;
        yield { field: { below: [below], ...rest }, likelihood: nearness + signs(above.text) };
      }
      if (place === 0) yield { field: { line: number + 1, ...rest }, likelihood: -0.6 };
    }
  }
  if (!kind.date && lines.flat().some(({ text }) => pattern.test(text)))
    yield { field: { oneOf: [value] }, likelihood: 0 };
}

/** The fields that find `value` in a document, the likeliest first, judged by what they find in a sample of the others. */
export function waysTo(value: string, document: Document, sample: Document[]): Ways['ways'] {
  const meaning = (text = ''): string => JSON.stringify(isDate(value) ? dateInValue(text)[0] : text.toLowerCase());
  const distinct = new Map(
    [...candidates(document, value)].reverse().map((each) => [JSON.stringify(each.field), each]),
  );
  return [...distinct.values()]
    .filter(({ field }) => meaning(finderOf(field)(document)?.text) === meaning(value))
    .map(({ field, likelihood }) => {
      const find = finderOf(field);
      const found = sample.flatMap((other) => find(other)?.text ?? []);
      const values = [...new Set(found)];
      // A text that comes back in other files, without a label, is a sender or a kind of document.
      const recurs = field.oneOf && found.length > 1 ? 0.5 : 0;
      const score = likelihood + recurs + found.length / Math.max(sample.length, 1);
      return { score, way: { field, found: found.length, values: values.slice(0, VALUES_SHOWN) } };
    })
    .sort((a, b) => b.score - a.score)
    .map(({ way }) => way);
}

/** A file's text, if it has any. */
export const documentIfAny = (file: SourceFile): Promise<Document | undefined> =>
  readDocument(file, true).catch((error) => (error instanceof ProblemError ? undefined : Promise.reject(error)));
