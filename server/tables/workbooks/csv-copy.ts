import fs from 'node:fs';
import { LIMITS } from '../../../shared/limits.ts';
import { writeFile } from '../../work/file-writer.ts';
import type { Progress } from '../../work/progress.ts';
import { chooseSheet, unlessDamaged } from './choose-sheet.ts';
import { cellWriter } from './csv-cells.ts';
import { LOSS_WORDS, type Loss } from './losses.ts';
import { withSheet } from './open.ts';
import { listSheets, rowTooLong, tooLarge, writeProblem } from './refusals.ts';
import { type RowStore, withRowStore } from './row-store.ts';
import type { Cell, SheetCopy, SheetDetails, Workbook, WorkbookFile } from './workbook.ts';

const CHUNK_CHARACTERS = 64 * 1024;

/** A sheet's rows as CSV records. They wait in a store, since a sheet's width is known only at its end. */
class Records {
  count = 0;
  readonly #store: RowStore;
  readonly #show: (cell: Cell) => string;
  readonly #name: string;
  readonly #widths = new Uint16Array(LIMITS.excelRows + 1);
  #width = 0;
  lastRow = 0;

  constructor(store: RowStore, show: (cell: Cell) => string, name: string) {
    this.#store = store;
    this.#show = show;
    this.#name = name;
  }

  get mostBytes(): number {
    return this.#store.size + this.count * this.#width;
  }

  add(sheetRow: number, cells: Cell[]): void {
    let record = '';
    let width = 0;
    for (const cell of cells) {
      const text = this.#show(cell);
      if (text === '') continue;
      record += width > 0 && cell.column === width ? ',' : ','.repeat(cell.column - Math.max(0, width - 1));
      record += text;
      if (record.length > LIMITS.rowBytes) throw rowTooLong(this.#name);
      width = cell.column + 1;
    }
    if (width === 0) return;
    this.#store.add(sheetRow, record);
    this.#widths[sheetRow] = width;
    this.#width = Math.max(this.#width, width);
    this.lastRow = sheetRow;
    this.count++;
  }

  *chunks(): Generator<string> {
    let chunk = '';
    for (let sheetRow = 1; sheetRow <= this.lastRow; sheetRow++) {
      const width = this.#widths[sheetRow];
      chunk += width === 0 ? '\n' : `${this.#store.get(sheetRow)}${','.repeat(this.#width - width)}\n`;
      if (chunk.length < CHUNK_CHARACTERS) continue;
      yield chunk;
      chunk = '';
    }
    yield chunk;
  }
}

export function copySheet(
  file: WorkbookFile,
  csvLocation: string,
  progress: Progress,
  mostRows: number,
): Promise<SheetCopy> {
  return withSheet(file, progress, async (workbook, found) => {
    const spare = `${csvLocation}.strings`;
    const { sheet, ...others } =
      file.sheet === undefined ? await chooseSheet(workbook, found, spare) : { sheet: found };
    const details: SheetDetails = { columns: [], losses: new Set() };
    const { size } = fs.statSync(file.location);
    let advanced = 0;
    const advanceTo = (share: number): void => {
      const bytes = Math.floor(size * share);
      progress.advance(bytes - advanced);
      advanced = bytes;
    };

    const { count, lastRow } = await withRowStore(csvLocation, file.name, async (store) => {
      const records = new Records(store, cellWriter(workbook), file.name);
      for await (const { rows, share } of workbook.readRows(sheet, details, spare)) {
        for (const { sheetRow, cells } of rows) if (records.count < mostRows) records.add(sheetRow, cells);
        advanceTo(share);
        if (records.mostBytes > LIMITS.workbookUnpackedBytes)
          throw tooLarge(file.name, LIMITS.workbookUnpackedBytes, 'CSV');
        if (records.count >= mostRows) break;
      }
      await writeFile(csvLocation, (writer) => {
        for (const chunk of records.chunks()) {
          writer.write(Buffer.from(chunk));
          progress.advance(0);
        }
      });
      return records;
    });
    advanceTo(1);

    const sheets = workbook.sheets.map(({ name }) => name);
    return {
      sheet: sheets[sheet],
      sheets,
      ...others,
      isXlsx: workbook.isXlsx,
      hasFormulas: details.losses.has('formulas') || details.losses.has('uncalculated'),
      uncalculated: details.uncalculated,
      numberFormats: [...new Set(workbook.numberFormats)],
      sumsAboveEnd: details.sumRows?.map((sheetRow) => lastRow - sheetRow),
      isCutShort: count >= mostRows || undefined,
      notCarriedOver: await describeLosses(workbook, sheet, details.losses),
    };
  }).catch((error: unknown) => {
    throw writeProblem(error, `a working copy of ${file.name}`);
  });
}

async function describeLosses(workbook: Workbook, sheet: number, losses: Set<Loss>): Promise<string[]> {
  const others: string[] = [];
  for (const [other, { name }] of workbook.sheets.entries()) {
    if (other !== sheet && (await workbook.hasCells(other).catch(unlessDamaged(true)))) others.push(name);
  }
  const words = Object.entries(LOSS_WORDS).flatMap(([loss, phrase]) => (losses.has(loss as Loss) ? [phrase] : []));
  return others.length === 0
    ? words
    : [`the other sheet${others.length > 1 ? 's' : ''} ${listSheets(others)}`, ...words];
}
