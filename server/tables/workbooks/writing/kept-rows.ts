import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { LIMITS } from '../../../../shared/limits.ts';
import type { Progress } from '../../../work/progress.ts';
import { withSheet } from '../open.ts';
import { beyondExcel, writeProblem } from '../refusals.ts';
import { withRowStore } from '../row-store.ts';
import type { ResultColumn, Row, SheetChanges, SheetDetails, Target, WorkbookFile } from '../workbook.ts';
import { type Editing, editedCell, textCell, widthToFit } from './edited-cells.ts';
import { writePackage } from './package.ts';
import { plainLook } from './plain-look.ts';
import { placeRow, rowTemplate, SHEET_END, sheetStart } from './sheet-xml.ts';
import { Styles } from './styles.ts';

function moved(row: Row, { columns, firstTableRow = 1 }: SheetChanges): Row {
  if (!columns || row.sheetRow < firstTableRow) return row;
  const old = new Map(row.cells.map((cell) => [cell.column, cell]));
  const cells = columns.flatMap(({ from }, column) => {
    const cell = old.get(from ?? -1);
    return cell ? [{ ...cell, column }] : [];
  });
  return { ...row, cells };
}

const movedWidths = (ranges: SheetDetails['columns'], columns: ResultColumn[]): SheetDetails['columns'] =>
  columns.flatMap((result, column) => {
    const { from = -1 } = result;
    const range = ranges.find(({ first, last }) => from + 1 >= first && from + 1 <= last);
    const width = widthToFit(result, range?.width) ?? range?.width;
    return width === undefined ? [] : [{ ...range, width, first: column + 1, last: column + 1 }];
  });

function edited(row: Row, { edits, columns, headerRow }: SheetChanges, editing: Editing): Row {
  const cells = new Map(row.cells.map((cell) => [cell.column, cell]));
  for (const [column, text] of edits.get(row.sheetRow) ?? []) {
    const cell = cells.get(column) ?? { column, type: 'blank', value: '', style: 0 };
    const isHeader = row.sheetRow === headerRow;
    cells.set(column, isHeader ? textCell(cell, text) : editedCell(cell, text, editing, columns?.[column]?.typing));
  }
  return { ...row, cells: [...cells.values()].sort((left, right) => left.column - right.column) };
}

function* sheetXml(
  details: SheetDetails,
  templateOf: (sheetRow: number) => string,
  sheetRows: Uint32Array,
  progress: Progress,
): Generator<string> {
  yield sheetStart(details);
  for (const [index, sheetRow] of sheetRows.entries()) {
    yield placeRow(templateOf(sheetRow), index + 1);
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
        const placed = moved(row, changes);
        // An edit may need a new style, and the styles are known only once every row has been read.
        store.add(row.sheetRow, edits.get(row.sheetRow) ? JSON.stringify(placed) : rowTemplate(placed, refuse));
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
      const styles = new Styles(columns ? await text(Readable.from(look.styles())) : '');
      const templateOf = (sheetRow: number): string => {
        const stored = store.get(sheetRow);
        const editing = { styles, date1904: workbook.date1904 };
        return stored[0] === '{' ? rowTemplate(edited(JSON.parse(stored), changes, editing), refuse) : stored;
      };
      for (const { location, sheetRows } of targets) {
        await writePackage(location, {
          sheetName: workbook.sheets[sheet].name,
          date1904: workbook.date1904,
          look: columns ? { ...look, styles: () => [styles.xml] } : look,
          sheet: sheetXml(details, templateOf, sheetRows, progress),
        });
      }
    }),
  ).catch((error: unknown) => {
    throw writeProblem(error, `the result of ${file.name}`);
  });
}
