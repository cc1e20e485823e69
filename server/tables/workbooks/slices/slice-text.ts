// SheetJS takes some thirty times the size of the text that it is given. So once a row has made a slice long, each
// stretch of text is decoded apart, a marker stands in for it, and it is put back into the cell that the marker lands in.
import type { WorkBook } from '@e965/xlsx';
import { Lifted } from './lifted.ts';

/** How one kind of markup writes text. */
export interface TextRules {
  /** Matches the tags that are part of a cell's text. */
  inline?: RegExp;
  /** A workbook with one row, of text cells that have these contents. */
  parseCells(contents: string[]): WorkBook;
}

interface Stretch {
  start: number;
  end: number;
  isCdata: boolean;
}

/** As a multiple of the usual size of a slice. */
const LONG_SLICE = 8;
const LEAST_STRETCH = 128;
const MOST_STRETCH = 32 * 1024;
const MOST_UNIT = 80;
const UNFINISHED_TAG = 4 * 1024;
const [CDATA_START, CDATA_END] = ['<![CDATA[', ']]>'];
/** What may not be cut in two. The group is for what is neither a tag nor white space. */
const UNITS =
  /<!\[CDATA\[|\]\]>|<(?:"[^"<]*"|[^<>"])*>|<[^<>]*>|<|\s+|(&#?\w{1,10};|_x[\da-f]{4}_|[^\s<&_\]]{1,32}|.)/giu;

/** Whether what is still to come may belong to the unit. A tag that has an odd quote may have ended at a `>` in a value. */
function mayGoOn(unit: string, index: number, markup: string): boolean {
  if (index + unit.length > markup.length - MOST_UNIT) return true;
  const isOpenTag = unit === '<' || (unit[0] === '<' && unit.split('"').length % 2 === 0);
  return isOpenTag && (index > markup.length - UNFINISHED_TAG || !markup.includes('<', index + 1));
}

/** The markup of some rows, as it is gathered. */
export class SliceText {
  /** Of all that was added. */
  length = 0;
  readonly lifted: Lifted;
  readonly #rules: TextRules;
  readonly #sliceCharacters: number;
  #shortened = '';
  #recent = '';
  #nextLook: number;
  #inCdata = false;

  constructor(rules: TextRules, sliceCharacters: number, lifted: Lifted = new Lifted()) {
    this.lifted = lifted;
    this.#rules = rules;
    this.#sliceCharacters = sliceCharacters;
    this.#nextLook = LONG_SLICE * sliceCharacters;
  }

  get markup(): string {
    return this.#shortened + this.#recent;
  }

  add(markup: string): void {
    this.#recent += markup;
    this.length += markup.length;
    if (this.length < this.#nextLook) return;
    this.#shorten();
    this.#nextLook = this.length + Math.max(this.#sliceCharacters, this.#recent.length);
  }

  #shorten(): void {
    const recent = this.#recent;
    const { stretches, settled } = this.#findStretches(recent);
    // The letters on both sides keep white space from being trimmed.
    const contents = stretches.map(({ start, end, isCdata }) =>
      isCdata ? `${CDATA_START}x${recent.slice(start, end)}x${CDATA_END}` : `x${recent.slice(start, end)}x`,
    );
    const book = contents.length > 0 ? this.#rules.parseCells(contents) : undefined;
    const cells = book?.Sheets[book.SheetNames[0]]['!data']?.[0] ?? [];
    const pieces = stretches.map(
      ({ start }, at) =>
        recent.slice(stretches[at - 1]?.end, start) + this.lifted.add(String(cells[at].v).slice(1, -1)),
    );
    // Uncloned, these pieces would keep the stretches in memory.
    this.#shortened += structuredClone(pieces.join('') + recent.slice(stretches.at(-1)?.end, settled));
    this.#recent = recent.slice(settled);
  }

  /** A stretch starts with a visible character and ends before one, so it reads the same whatever surrounds it. */
  #findStretches(markup: string): { stretches: Stretch[]; settled: number } {
    const stretches: Stretch[] = [];
    let open: Stretch | undefined;
    const close = (): void => {
      if (open && open.end - open.start >= LEAST_STRETCH) stretches.push(open);
      open = undefined;
    };
    let settled = 0;
    for (const { 0: unit, 1: visible, index } of markup.matchAll(UNITS)) {
      if (mayGoOn(unit, index, markup)) break;
      if (visible) {
        if (open) open.end = index;
        if (open && index - open.start >= MOST_STRETCH) close();
        open ??= { start: index, end: index, isCdata: this.#inCdata };
        settled = index;
      } else if (unit.trim() && !this.#rules.inline?.test(unit)) {
        close();
        if (unit === CDATA_START || unit.endsWith(CDATA_END)) this.#inCdata = unit === CDATA_START;
        settled = index + unit.length;
      }
    }
    close();
    return { stretches, settled };
  }
}
