import type { SourceFile } from '../sources/source-file.ts';
import type { Document, Phrase } from './document.ts';
import { type Pdfium, withMemory, withPdf } from './pdfium.ts';

/** In points from the top left of the page, as it is shown. */
interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}
type Run = Box & { text: string };

const RECTANGLE_BYTES = 16;
/** As shares of a letter's height. */
const USUAL_SPACE = 0.25;
const LEAST_SPACE = 0.12;
const WIDEST_GAP_IN_SPACES = 3.5;
/** How PDFium gives a hyphen that ends a line. */
const SOFT_HYPHENS = [0x2, 0xfffe];

function boxReader(library: Pdfium, page: number, address: number): () => Box {
  const { pdfium } = library;
  library.FPDF_GetPageBoundingBox(page, address);
  const [west, north, east, south] = pdfium.HEAPF32.subarray(address >> 2);
  const turns = library.FPDFPage_GetRotation(page);
  return () => {
    const heap = pdfium.HEAPF32;
    const at = address >> 2;
    const [left, top, right, bottom] = [heap[at], heap[at + 1], heap[at + 2], heap[at + 3]];
    if (turns === 0) return { left: left - west, top: north - top, right: right - west, bottom: north - bottom };
    if (turns === 1) return { left: bottom - south, top: left - west, right: top - south, bottom: right - west };
    if (turns === 2) return { left: east - right, top: bottom - south, right: east - left, bottom: top - south };
    return { left: north - top, top: east - right, right: north - bottom, bottom: east - left };
  };
}

const heightOf = ({ top, bottom }: Box): number => bottom - top;

const shareLine = (a: Box, b: Box): boolean =>
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > Math.min(heightOf(a), heightOf(b)) / 2;

/** Adds text to a run if it follows closely on the same line. `space` is the width of one that stands between them. */
function extend(run: Run | undefined, text: string, box: Box, space: number | undefined): boolean {
  if (!run || !shareLine(run, box)) return false;
  const height = Math.min(heightOf(run), heightOf(box));
  const widest = WIDEST_GAP_IN_SPACES * Math.max(space ?? 0, height * USUAL_SPACE);
  // Arabic and Hebrew run leftwards.
  if (box.left - run.right > widest || run.left - box.right > widest) return false;
  run.text += space === undefined ? text : ` ${text}`;
  run.left = Math.min(run.left, box.left);
  run.right = Math.max(run.right, box.right);
  return true;
}

/** The page's text in the order in which it is drawn, which may be any. */
function runsOn(library: Pdfium, page: number, address: number): Run[] {
  const readBox = boxReader(library, page, address);
  const text = library.FPDFText_LoadPage(page);
  const runs: Run[] = [];
  let space: number | undefined;
  for (let at = 0, count = library.FPDFText_CountChars(text); at < count; at++) {
    const code = library.FPDFText_GetUnicode(text, at);
    if (code === 0 || code > 0x10ffff || !library.FPDFText_GetLooseCharBox(text, at, address)) continue;
    const box = readBox();
    const character = SOFT_HYPHENS.includes(code) ? '-' : String.fromCodePoint(code);
    if (character.trim() === '') space = Math.min(box.right - box.left, heightOf(box));
    else {
      if (!extend(runs.at(-1), character, box, space)) runs.push({ text: character, ...box });
      space = undefined;
    }
  }
  library.FPDFText_ClosePage(text);
  return runs;
}

function linesOf(runs: Run[]): Run[][] {
  const lines: Run[][] = [];
  for (const run of runs.sort((a, b) => a.top + a.bottom - b.top - b.bottom)) {
    const line = lines.at(-1);
    if (line?.every((other) => shareLine(other, run))) line.push(run);
    else lines.push([run]);
  }
  return lines.map((line) => {
    const joined: Run[] = [];
    for (const run of line.sort((a, b) => a.left - b.left)) {
      const last = joined.at(-1);
      const isApart = last && Math.abs(run.left - last.right) > heightOf(run) * LEAST_SPACE;
      if (!extend(last, run.text, run, isApart ? 0 : undefined)) joined.push(run);
    }
    return joined;
  });
}

function phraseOf({ text, left, top, right, bottom }: Run, isOnFirstPage: boolean): Phrase {
  const phrase = { text: text.normalize('NFC'), left: Math.floor(left), right: Math.ceil(right) };
  return isOnFirstPage ? { ...phrase, span: [Math.floor(top), Math.ceil(bottom)] } : phrase;
}

export const readPdf = (file: SourceFile, mostPages: number): Promise<Document> =>
  withPdf(file, ({ library, pageCount, withPage }) => {
    const lines: Phrase[][] = [];
    for (let number = 0; number < Math.min(pageCount, mostPages); number++) {
      const runs = withPage(number, (page) => withMemory(library, RECTANGLE_BYTES, (at) => runsOn(library, page, at)));
      for (const line of linesOf(runs)) lines.push(line.map((run) => phraseOf(run, number === 0)));
    }
    return { lines, isCut: pageCount > mostPages };
  });
