import { LIMITS } from '../../shared/limits.ts';
import { kernel } from '../kernel/kernel.ts';
import { RowScanner } from './scanner.ts';

/** Gives the same results as the plain scanner, which still does each chunk's last row and the rarer dialects. */
export class FastScanner extends RowScanner {
  /** For a reader that looks at only so many of a row's first cells. The rest are just counted. */
  wantedCells: number = LIMITS.columns;

  protected override scanFirstRows(text: Uint8Array, length: number): number {
    const { delimiter, delimiterWidth, quote, backslashEscapes, skipSpaces, skipBlankLines } = this.grammar;
    const simd = kernel();
    if (backslashEscapes || skipSpaces || delimiterWidth !== 1 || length > simd.mostTextBytes) return 0;
    const { exports } = simd;
    simd.copyIn('TEXT', text, length);
    const end = exports.scan(
      length,
      delimiter,
      quote,
      skipBlankLines,
      LIMITS.columns,
      this.nextLine,
      this.nextSheetRow,
      this.wantedCells,
    );
    this.count = exports.rowCount.value;
    this.nextLine = exports.nextLine.value >>> 0;
    this.nextSheetRow = exports.nextSheetRow.value >>> 0;

    const cells = simd.wordAt('FIRST_CELLS', this.count);
    this.makeRoom(this.count, cells);
    simd.copyOut('STARTS', this.starts, this.count);
    simd.copyOut('ENDS', this.ends, this.count);
    simd.copyOut('FIRST_CELLS', this.firstCells, this.count + 1);
    simd.copyOut('LINES', this.lines, this.count);
    simd.copyOut('SHEET_ROWS', this.sheetRows, this.count);
    simd.copyOut('FLAGS', this.flags, this.count);
    simd.copyOut('CELL_ENDS', this.cellEnds, cells);
    return end;
  }
}
