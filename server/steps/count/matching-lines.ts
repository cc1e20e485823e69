import { Sorter } from '../../keys/sorter.ts';
import { addRecord, placeKey, recordsOf } from '../outputs/sorted-records.ts';
import { LINE_END, type TextChunk, textOf } from '../outputs/text-chunks.ts';
import type { StepContext } from '../step-context.ts';

/** A longer line is cut, so that it fits in a cell of Excel. */
const MOST_CHARACTERS = 32_000;
const LF = 0x0a;
const CR = 0x0d;

export type MatchingLine = [term: number, file: string, line: number, text: string];

/** Where each line of UTF-8 starts, and then where the last one ends. */
function lineStarts(text: Buffer): number[] {
  const starts = [0];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === LF || (text[at] === CR && text[at + 1] !== LF) || at === text.length - 1) starts.push(at + 1);
  }
  return starts;
}

/** Gathers the lines that hold each term, in any number, and gives them back by term. */
export class MatchingLines {
  /** How many lines each term is in. */
  readonly counts: Float64Array;
  readonly #context: StepContext;
  readonly #sorter: Sorter;
  /** For each term the last line that it was in, counted through all the files from 1. */
  readonly #lastLines: Float64Array;
  #linesSeen = 0;
  #file = '';
  #nextLine = 1;

  /** Call `remove` when done. */
  constructor(terms: number, context: StepContext) {
    this.#context = context;
    this.#sorter = new Sorter(context);
    this.counts = new Float64Array(terms);
    this.#lastLines = new Float64Array(terms);
  }

  startFile(path: string): void {
    this.#file = path;
    this.#nextLine = 1;
  }

  /** Moves on to a chunk, and returns what notes a match in `searched`, its search form. */
  enter(chunk: TextChunk, searched: Buffer): (term: number, end: number) => void {
    const starts = lineStarts(searched);
    const [firstLine, linesBefore] = [this.#nextLine, this.#linesSeen];
    this.#nextLine += starts.length - 1;
    this.#linesSeen += starts.length - 1;
    let index = 0;
    let texts: string[] | undefined;
    let numbers: number[] | undefined;
    const textAt = (): string => {
      if (searched === chunk.bytes) return searched.toString('latin1', starts[index], starts[index + 1]);
      texts ??= textOf(chunk).split(LINE_END);
      return texts[index];
    };
    return (term, end) => {
      while (starts[index + 1] < end) index++;
      if (this.#lastLines[term] === linesBefore + index + 1) return;
      this.#lastLines[term] = linesBefore + index + 1;
      this.counts[term]++;
      numbers ??= chunk.sourceLines?.();
      const text = textAt().replace(LINE_END, '');
      const shown = text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
      addRecord(this.#sorter, placeKey(term), [term, this.#file, numbers?.[index] ?? firstLine + index, shown]);
    };
  }

  byTerm(): Iterable<MatchingLine> {
    return recordsOf<MatchingLine>(this.#sorter, this.#context.progress);
  }

  remove(): void {
    this.#sorter.remove();
  }
}
