import type { Progress } from '../../../work/progress.ts';
import type { Archive } from '../archive.ts';
import { attribute, textOf } from '../writing/xml-text.ts';
import { cellsIn, hasFormula, rowNumber } from './cells.ts';
import { notUnderstood } from './change.ts';
import { copiedText, type Formula, type Offset, parseFormula } from './formula.ts';
import { rowsIn, type Stretch, sheetStretches } from './sheet-stream.ts';

export interface Copied {
  formula: Formula;
  offset: Offset;
}

interface Original {
  formula: Formula;
  row: number;
  column: number;
}

const copyAt = ({ formula, ...from }: Original, row: number, column: number): Copied => ({
  formula,
  offset: { rows: row - from.row, columns: column - from.column },
});

/** Reads the formulas of one sheet, which must be shown to it in order. Most are copies, and are parsed only once. */
export class CellFormulas {
  readonly #shared = new Map<string | undefined, Original>();
  readonly #lastInColumn = new Map<number, Original>();

  read(element: string, row: number, column: number): Copied {
    const text = textOf(element);
    const isShared = element.includes('shared') && attribute(element, 't') === 'shared';
    if (isShared && text === '') {
      const original = this.#shared.get(attribute(element, 'si'));
      if (!original) throw notUnderstood();
      return copyAt(original, row, column);
    }
    let original = this.#lastInColumn.get(column);
    if (!original || copiedText(original.formula, copyAt(original, row, column).offset) !== text) {
      original = { formula: parseFormula(text), row, column };
      this.#lastInColumn.set(column, original);
    }
    if (isShared) this.#shared.set(attribute(element, 'si'), original);
    return copyAt(original, row, column);
  }
}

/** Shows each formula of a sheet to `see`, and each stretch of its XML to `seeXml`. */
export async function formulasIn(
  archive: Archive,
  part: string,
  progress: Progress,
  see: (formula: Copied, row: number, column: number) => void,
  seeXml?: (stretch: Stretch) => void,
): Promise<void> {
  const formulas = new CellFormulas();
  let row = 0;
  for await (const stretch of sheetStretches(archive, part)) {
    progress.advance(0);
    seeXml?.(stretch);
    for (const xml of stretch.kind === 'items' ? rowsIn(stretch) : []) {
      row = rowNumber(xml) ?? row + 1;
      for (const { formula, column } of hasFormula(xml) ? cellsIn(xml) : []) {
        if (formula) see(formulas.read(formula, row, column), row, column);
      }
    }
  }
}
