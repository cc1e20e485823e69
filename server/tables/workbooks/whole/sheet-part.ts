import { type RowStore, withRowStore } from '../row-store.ts';
import { attribute, elements } from '../writing/xml-text.ts';
import type { Write } from '../writing/zip-writer.ts';
import { isOn } from '../xlsx/xml.ts';
import { formulasIn } from './cell-formulas.ts';
import type { Sheet } from './outline.ts';
import type { Rewriting } from './rewriting.ts';
import { followHead, followTail, lostLinks } from './sheet-frame.ts';
import { SheetRows } from './sheet-rows.ts';
import { rowsIn, type Stretch, sheetStretches } from './sheet-stream.ts';

const CHUNK_CHARACTERS = 128 * 1024;

/** Notes what an unchanged sheet uses, and gives the XML after its rows. */
export async function surveySheet(sheet: Sheet, { archive, strings, staleness, progress }: Rewriting): Promise<string> {
  let tail = '';
  const noteXml = ({ kind, xml }: Stretch): void => {
    if (kind === 'tail') tail = xml;
    else strings.note(xml);
  };
  await formulasIn(archive, sheet.part, progress, ({ formula }) => staleness.note(sheet, formula), noteXml);
  return tail;
}

/** Is told how much more of the sheet has been read. */
type Advance = (characters: number) => void;

/** Rows that are sorted wait in `store` until all are known. */
async function copySheet(
  sheet: Sheet,
  rewriting: Rewriting,
  write: Write,
  advance: Advance,
  store?: RowStore,
): Promise<Set<unknown>> {
  const { archive, follower, strings, findings } = rewriting;
  const moves = follower.moves.get(sheet);
  let waiting = '';
  let lastRow = 0;
  let rows: SheetRows | undefined;
  const flush = async (): Promise<void> => {
    const xml = waiting;
    waiting = '';
    strings.note(xml);
    await write(xml);
  };
  const put = (row: number, xml: string): void => {
    lastRow = Math.max(lastRow, row);
    if (store) store.add(row, xml);
    else waiting += xml;
  };
  let lost = new Set<unknown>();
  for await (const stretch of sheetStretches(archive, sheet.part)) {
    const { kind, xml, prefix } = stretch;
    advance(xml.length);
    if (kind === 'head') waiting = followHead(xml, moves, prefix);
    else if (kind === 'items') {
      rows ??= new SheetRows(rewriting, sheet, prefix, put);
      for (const row of rowsIn(stretch)) rows.add(row);
    } else {
      const tail = followTail(xml, sheet, follower);
      lost = lostLinks(xml, tail);
      if (moves)
        findings.isProtected ||= elements(xml, 'sheetProtection').some((lock) => isOn(attribute(lock, 'sheet')));
      for (let row = 1; store && row <= lastRow; row++) {
        waiting += store.get(row);
        if (waiting.length >= CHUNK_CHARACTERS) await flush();
      }
      waiting += tail;
    }
    if (waiting.length >= CHUNK_CHARACTERS) await flush();
  }
  await flush();
  return lost;
}

/** Writes a sheet as it is afterwards, and gives the ids of the relations that it no longer uses. */
export function rewriteSheet(
  sheet: Sheet,
  rewriting: Rewriting,
  write: Write,
  advance: Advance,
): Promise<Set<unknown>> {
  const { follower, spare, archive } = rewriting;
  if (!follower.moves.get(sheet)?.rows.reordered) return copySheet(sheet, rewriting, write, advance);
  return withRowStore(spare, archive.name, (store) => copySheet(sheet, rewriting, write, advance, store));
}
