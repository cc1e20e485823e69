import { LIMITS } from '../../../../shared/limits.ts';
import type { Progress } from '../../../work/progress.ts';
import { withSheet } from '../open.ts';
import { beyondExcel, writeProblem } from '../refusals.ts';
import { type RowStore, withRowStore } from '../row-store.ts';
import type { Row, SheetChanges, SheetDetails, Target, WorkbookFile } from '../workbook.ts';
import { writePackage } from './package.ts';
import { plainLook } from './plain-look.ts';
import { placeRow, rowTemplate, SHEET_END, sheetStart } from './sheet-xml.ts';

function moved(row: Row, { columns, firstTableRow = 1 }: SheetChanges): Row {
  if (!columns || row.sheetRow < firstTableRow) return row;
  const old = new Map(row.cells.map((cell) => [cell.column, cell]));
  const cells = columns.flatMap((from, column) => {
    const cell = old.get(from ?? -1);
    return cell ? [{ ...cell, column }] : [];
  });
  return { ...row, cells };
}

const movedWidths = (ranges: SheetDetails['columns'], columns: (number | null)[]): SheetDetails['columns'] =>
  columns.flatMap((from, column) => {
    const range = from !== null && ranges.find(({ first, last }) => from + 1 >= first && from + 1 <= last);
    return range ? [{ ...range, first: column + 1, last: column + 1 }] : [];
  });

/** An edited cell becomes text and keeps its style. */
function edited(row: Row, edits: Map<number, string> | undefined): Row {
  if (!edits) return row;
  const cells = new Map(row.cells.map((cell) => [cell.column, cell]));
  for (const [column, value] of edits)
    cells.set(column, { column, type: 'text', value, style: cells.get(column)?.style ?? 0 });
  return { ...row, cells: [...cells.values()].sort((left, right) => left.column - right.column) };
}

function* sheetXml(
  details: SheetDetails,
  store: RowStore,
  sheetRows: Uint32Array,
  progress: Progress,
): Generator<string> {
  yield sheetStart(details);
  for (const [index, sheetRow] of sheetRows.entries()) {
    yield placeRow(store.get(sheetRow), index + 1);
    progress.advance(0);
  }
  yield SHEET_END;
}

export function copyKeptRows(
  file: WorkbookFile,
  targets: Target[],
  changes: SheetChanges,
  progress: Progress,
): Promise<void> {
  const { edits, columns } = changes;
  return withSheet(file, progress, (workbook, sheet) =>
    withRowStore(targets[0].location, file.name, async (store) => {
      const details: SheetDetails = { columns: [], losses: new Set() };
      const awaited = new Uint8Array(LIMITS.excelRows + 1);
      for (const { sheetRows } of targets) for (const sheetRow of sheetRows) awaited[sheetRow] = 1;
      const refuse = beyondExcel(
        file.name,
        'Its result would be a workbook. Shorten that cell, or save the sheet as CSV and choose that file.',
      );
      const keep = (row: Row): void => {
        awaited[row.sheetRow] = 0;
        store.add(row.sheetRow, rowTemplate(edited(moved(row, changes), edits.get(row.sheetRow)), refuse));
      };
      for await (const { rows } of workbook.readRows(sheet, details, `${targets[0].location}.strings`)) {
        for (const row of rows) if (awaited[row.sheetRow]) keep(row);
        progress.advance(0);
      }
      for (const { sheetRows } of targets) {
        for (const sheetRow of sheetRows) if (awaited[sheetRow] && edits.get(sheetRow)) keep({ sheetRow, cells: [] });
      }
      if (columns) details.columns = movedWidths(details.columns, columns);
      const look = (await workbook.readLook()) ?? plainLook(workbook.numberFormats);
      for (const { location, sheetRows } of targets) {
        await writePackage(location, {
          sheetName: workbook.sheets[sheet].name,
          date1904: workbook.date1904,
          look,
          sheet: sheetXml(details, store, sheetRows, progress),
        });
      }
    }),
  ).catch((error: unknown) => {
    throw writeProblem(error, `the result of ${file.name}`);
  });
}
