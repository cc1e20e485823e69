import { LIMITS } from '../../shared/limits.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { SourceFile } from '../sources/source-file.ts';
import { Archive } from '../tables/workbooks/archive.ts';
import { decodeXml, parseXml, type XmlHandler } from '../tables/workbooks/xlsx/xml.ts';
import { readRange } from '../work/file-io.ts';
import { type Document, noText, type Phrase, phrasesOf } from './document.ts';

/** Word wraps a document that has a password in its older kind of file. */
const COMPOUND_FILE = 'd0cf11e0';
const PARTS = [
  /^word\/header\d*\.xml$/,
  /^word\/document\d*\.xml$/,
  /^word\/(?:foot|end)notes\.xml$/,
  /^word\/footer\d*\.xml$/,
];
/** A text box is there twice, the second time as a `Fallback`. `pPr` holds tab stops, which are no tabs. */
const UNSEEN = new Set(['Fallback', 'del', 'moveFrom', 'pPr']);
const SIGNS: Record<string, string> = { tab: '\t', ptab: '\t', br: '\n', cr: '\n', noBreakHyphen: '-' };
/** Wider than any line, so that a cell's phrases stand under those of its own column. */
const COLUMN_WIDTH = 100_000;

type Lines = Phrase[][];

/** A phrase after a tab stands under the others that follow as many gaps. */
const linesOfParagraph = (text: string): Lines =>
  text
    .split('\n')
    .map((line) => phrasesOf(line).map((phrase, place) => ({ ...phrase, left: place, right: place + 1 })))
    .filter((line) => line.length > 0);

function sideBySide(cells: Lines[]): Lines {
  const lines: Lines = [];
  for (const [column, cell] of cells.entries()) {
    const shift = column * COLUMN_WIDTH;
    for (const [number, line] of cell.entries()) {
      const moved = line.map(({ text, left, right }) => ({ text, left: left + shift, right: right + shift }));
      lines[number] = (lines[number] ?? []).concat(moved);
    }
  }
  return lines;
}

/** Adds a part's lines to `lines`. Tables and paragraphs may stand inside each other. */
function collector(lines: Lines): XmlHandler {
  const targets = [lines];
  const rows: Lines[][] = [];
  const paragraphs: string[] = [];
  let unseen = 0;
  let isInText = false;
  const write = (text: string): void => {
    if (paragraphs.length > 0) paragraphs[paragraphs.length - 1] += text;
  };
  const add = (more: Lines): void => {
    for (const line of more) targets[targets.length - 1].push(line);
  };
  return {
    open(tag): void {
      if (UNSEEN.has(tag)) unseen++;
      if (unseen > 0) return;
      isInText = tag === 't';
      if (tag === 'p') paragraphs.push('');
      else if (tag === 'tr') rows.push([]);
      else if (tag === 'tc') targets.push([]);
      else if (Object.hasOwn(SIGNS, tag)) write(SIGNS[tag]);
    },
    text(written): void {
      if (isInText) write(decodeXml(written));
    },
    close(tag): void {
      isInText = false;
      if (UNSEEN.has(tag)) unseen--;
      if (unseen > 0) return;
      if (tag === 'p') add(linesOfParagraph(paragraphs.pop() ?? ''));
      else if (tag === 'tc') rows.at(-1)?.push(targets.pop() ?? []);
      else if (tag === 'tr') add(sideBySide(rows.pop() ?? []));
    },
  };
}

/** Headers, body, notes and footers, as they read with every tracked change accepted. A table's row is a line. */
export async function readWord({ location, path, stamp }: SourceFile): Promise<Document> {
  if (stamp.size > LIMITS.documentBytes) throw noText(path, 'large');
  if (readRange(location, 0, 4).toString('hex') === COMPOUND_FILE) throw noText(path, 'locked');
  const lines: Lines = [];
  let archive: Archive | undefined;
  try {
    archive = await Archive.open({ location, name: path });
    const names = archive.parts.sort();
    for (const part of PARTS.flatMap((kind) => names.filter((name) => kind.test(name)))) {
      await parseXml(archive, part, collector(lines));
    }
  } catch (error) {
    throw error instanceof ProblemError && error.problem.code !== 'unreadable' ? noText(path, 'damaged') : error;
  } finally {
    archive?.close();
  }
  return { lines, isCut: false };
}
