import type { CellObject, WorkSheet } from '@e965/xlsx';
import { LIMITS } from '../../../../shared/limits.ts';
import { formatOfCode } from '../format-codes.ts';
import { damaged, readProblem } from '../refusals.ts';
import { readCell, readDetails, recordedText } from '../sheetjs-cells.ts';
import type { Cell, Row, RowRun, SheetDetails, Workbook } from '../workbook.ts';
import { decodeXml } from '../xlsx/xml.ts';
import { inRowOrder } from './scattered-rows.ts';
import { emptyOutline, type Outline, type ParsedSlice, type Slice, type Slicer } from './slice.ts';
import { splitAtTags } from './tags.ts';
import type { TextChunk } from './text-chunks.ts';

export interface SlicedSource {
  /** For messages. */
  name: string;
  /** Its numbers read as the text that it records for them, and SheetJS leaves its names as they are written. */
  isOpenDocument?: boolean;
  read(): AsyncIterable<TextChunk>;
  newSlicer(outline: Outline): Slicer | Promise<Slicer>;
}

interface SweptSlice extends Slice {
  sheet: number;
  share: number;
  parse(): ParsedSlice & { cells: WorkSheet };
}

interface ListedSheet {
  name: string;
  hidden: boolean;
  /** The most cells that one of its first or last rows fills. */
  widest: number;
  isScattered?: boolean;
}

/** One row of an .ods may stand for a million. */
const RUN_CELLS = 20_000;

async function* sweep(source: SlicedSource, outline: Outline): AsyncGenerator<SweptSlice> {
  const guarded = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      throw readProblem(error, source.name);
    }
  };
  let sheet = 0;
  const swept = (slice: Slice, share: number): SweptSlice => {
    const parse: SweptSlice['parse'] = () => {
      const { book, placeOf } = slice.parse();
      return { book, placeOf, cells: book.Sheets[book.SheetNames[0]] };
    };
    return { ...slice, sheet: slice.isLast ? sheet++ : sheet, share, parse: () => guarded(parse) };
  };
  const slicer = await source.newSlicer(outline);
  for await (const { pieces, share } of splitAtTags(source.read(), slicer.tags)) {
    for (const piece of pieces) {
      const slice = guarded(() => (typeof piece === 'string' ? void slicer.text(piece) : slicer.tag(piece)));
      if (slice) yield swept(slice, share);
    }
  }
  const last = guarded(() => slicer.end?.());
  if (last) yield swept(last, 1);
}

/** By index. A sheet's rows are a sparse array, which may be very long. */
const rowsOf = (sheet: WorkSheet): [string, CellObject[]][] => Object.entries(sheet['!data'] ?? []);

/** Parses only the end of each sheet, and its start as far as the first cell. */
async function listSheets(source: SlicedSource, outline: Outline): Promise<ListedSheet[]> {
  const sheets: ListedSheet[] = [];
  let [hidden, widest] = [false, 0];
  for await (const { isLast, isScattered, isHidden, parse } of sweep(source, outline)) {
    if (widest > 0 && !isLast) continue;
    const { book, cells } = parse();
    hidden ||= isHidden || Boolean(book.Workbook?.Sheets?.[0]?.Hidden);
    for (const [, row] of rowsOf(cells)) widest = Math.max(widest, row.filter(({ v }) => (v ?? '') !== '').length);
    if (!isLast) continue;
    // Uncloned, the name would keep its slice in memory.
    const name: string = structuredClone(book.SheetNames[0] ?? `Sheet${sheets.length + 1}`);
    sheets.push({ name: source.isOpenDocument ? decodeXml(name) : name, hidden, widest, isScattered });
    [hidden, widest] = [false, 0];
  }
  return sheets;
}

/** A workbook in markup, of which SheetJS is given a slice at a time. */
export async function openSliced(source: SlicedSource): Promise<Workbook> {
  const outline = emptyOutline();
  const sheets = await listSheets(source, outline);
  const styles = new Map([['General', 0]]);
  const numberFormats: Workbook['numberFormats'] = [0];

  function readCells(row: CellObject[], { losses }: SheetDetails): Cell[] {
    if (row.length > LIMITS.excelColumns) throw damaged(source.name);
    const cells: Cell[] = [];
    row.forEach((cell, column) => {
      if (typeof cell.z === 'string' && !styles.has(cell.z)) {
        const code = structuredClone(cell.z);
        styles.set(code, numberFormats.push(formatOfCode(code)) - 1);
      }
      const read = readCell(cell, column, styles, losses);
      if (source.isOpenDocument) read.shown = recordedText(cell);
      cells.push(read);
    });
    return cells;
  }

  function* readSlice({ parse, share }: SweptSlice, details: SheetDetails): Generator<RowRun> {
    const parsed = parse();
    // Every slice repeats the columns.
    details.columns.length = 0;
    readDetails(parsed.book, parsed.cells, details);
    let rows: Row[] = [];
    for (const [index, row] of rowsOf(parsed.cells)) {
      // SheetJS files a row with no proper number under another key.
      if (!/^\d+$/.test(index)) continue;
      const { sheetRow, repeats } = parsed.placeOf(Number(index));
      if (sheetRow + repeats - 1 > LIMITS.excelRows) throw damaged(source.name);
      const cells = readCells(row, details);
      for (let repeat = 0; repeat < repeats; repeat++) {
        if (rows.push({ sheetRow: sheetRow + repeat, cells }) * cells.length < RUN_CELLS) continue;
        yield { rows, share };
        rows = [];
      }
    }
    yield { rows, share };
  }

  async function* readAsSaved(sheet: number, details: SheetDetails): AsyncGenerator<RowRun> {
    for (const loss of outline.losses) details.losses.add(loss);
    if (outline.filtered.has(sheets[sheet].name)) details.losses.add('filters');
    for await (const slice of sweep(source, emptyOutline())) {
      if (slice.sheet !== sheet) continue;
      yield* readSlice(slice, details);
      if (slice.isLast) return;
    }
    // The file has changed since it was opened.
    throw damaged(source.name);
  }

  return {
    sheets: sheets.map(({ name, hidden }) => ({ name, hidden })),
    date1904: outline.date1904,
    numberFormats,
    hasCells: async (sheet) => sheets[sheet].widest > 0,
    startsWide: async (sheet) => sheets[sheet].widest > 1,
    readLook: async () => undefined,

    readRows(sheet: number, details: SheetDetails): AsyncGenerator<RowRun> {
      const runs = readAsSaved(sheet, details);
      return sheets[sheet].isScattered ? inRowOrder(runs) : runs;
    },
  };
}
