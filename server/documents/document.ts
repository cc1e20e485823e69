import { ProblemError } from '../../shared/problems.ts';

/** Words that stand together on a line, with no gap wider than three spaces. */
export interface Phrase {
  text: string;
  /** In any unit, as long as phrases that stand under each other overlap. */
  left: number;
  right: number;
  /** On the first page of a PDF: its top and bottom. All four are in points. */
  span?: [top: number, bottom: number];
}

export interface Document {
  lines: Phrase[][];
  /** It goes on past what was read. */
  isCut: boolean;
}

/** `gap` stands between the phrases of a line. */
export const textOf = ({ lines }: Document, gap: string): string =>
  lines.map((line) => `${line.map(({ text }) => text).join(gap)}\n`).join('');

/** The phrases of a line of plain text, placed by their characters. */
export const phrasesOf = (line: string): Phrase[] =>
  Array.from(line.matchAll(/\S+(?:[^\S\t]{1,3}\S+)*/g), ({ 0: text, index }) => ({
    text: text.normalize('NFC').replace(/\s/g, ' '),
    left: index,
    right: index + text.length,
  }));

const REASONS = {
  damaged: 'is damaged, so its text cannot be read',
  locked: 'is protected with a password, so its text cannot be read',
  scan: 'holds no text: it is probably a scanned picture, which Tidybatch cannot read',
  large: 'is too large for its text to be read',
  slow: 'took too long to read',
};

export const noText = (name: string, reason: keyof typeof REASONS): ProblemError =>
  new ProblemError('no-text', `${name} ${REASONS[reason]}.`);
