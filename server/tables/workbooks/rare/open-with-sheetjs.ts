import type { CellObject } from '@e965/xlsx';
import { LIMITS } from '../../../../shared/limits.ts';
import { fileSize } from '../../../work/file-io.ts';
import type { Progress } from '../../../work/progress.ts';
import type { Archive } from '../archive.ts';
import { formatOfCode } from '../format-codes.ts';
import { damaged, tooLarge } from '../refusals.ts';
import { readCell, readDetails, recordedText } from '../sheetjs-cells.ts';
import type { Row, RowRun, SheetDetails, Workbook, WorkbookFile } from '../workbook.ts';
import { parseWhole } from './parse-whole.ts';

const RUN_ROWS = 1000;
/** SheetJS takes ten to fifty times the size of what it reads. */
const MOST_BYTES = 20 * 2 ** 20;

/** Has SheetJS read a workbook whole. Tests also hold the readers that stream to this. */
export async function openWithSheetJs(
  file: WorkbookFile,
  archive: Archive | undefined,
  progress: Progress,
): Promise<Workbook> {
  const bytes = archive?.unpackedBytes ?? fileSize(file.location, file.name);
  if (bytes > MOST_BYTES) throw tooLarge(file.name, MOST_BYTES, '.xlsx or CSV');
  const book = await parseWhole(file, archive, progress);
  const isOpenDocument = archive?.has('content.xml');
  const sheets = book.SheetNames.map((name, index) => ({
    name,
    hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
  })).filter(({ name }) => book.Sheets[name] && book.Sheets[name]['!type'] !== 'chart');
  const gridOf = (sheet: number): CellObject[][] => book.Sheets[sheets[sheet].name]['!data'] ?? [];
  const styles = new Map<string, number>([['General', 0]]);
  for (const sheet of sheets.keys()) {
    for (const cells of gridOf(sheet)) {
      cells?.forEach((cell) => {
        if (typeof cell?.z === 'string' && !styles.has(cell.z)) styles.set(cell.z, styles.size);
      });
    }
  }

  return {
    sheets,
    date1904: Boolean(book.Workbook?.WBProps?.date1904),
    numberFormats: [...styles.keys()].map(formatOfCode),
    hasCells: async (sheet) => gridOf(sheet).some((cells) => cells?.some((cell) => (cell?.v ?? '') !== '')),
    readLook: async () => undefined,

    *readRows(sheet: number, details: SheetDetails): Generator<RowRun> {
      const grid = gridOf(sheet);
      if (grid.length > LIMITS.excelRows) throw damaged(file.name);
      readDetails(book, book.Sheets[sheets[sheet].name], details);
      for (let start = 0; start < grid.length; start += RUN_ROWS) {
        const rows = grid.slice(start, start + RUN_ROWS).flatMap((cells = [], index): Row => {
          if (cells.length > LIMITS.excelColumns) throw damaged(file.name);
          const read = cells.flatMap((cell, column) =>
            cell
              ? {
                  ...readCell(cell, column, styles, details.losses),
                  shown: isOpenDocument ? recordedText(cell) : undefined,
                }
              : [],
          );
          return { sheetRow: start + index + 1, cells: read };
        });
        yield { rows, share: start / grid.length };
      }
    },
  };
}
