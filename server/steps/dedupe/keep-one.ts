import { columnLabel } from '../../../shared/columns/header.ts';
import { isBlank } from '../../../shared/loose.ts';
import { countFilled, displaces, type Keep } from '../../../shared/staying-row.ts';
import type { WholeFile } from '../../engine/stage.ts';
import type { RowBatch } from '../../tables/row-batch.ts';
import { LineUp } from '../outputs/line-up.ts';

/** A name for each column that no other has, by which a decision can name it. */
export function labelsOf({ names }: LineUp): string[] {
  const labels = names.map((_, place) => columnLabel(names, place));
  return labels.map((label, place) => (labels.indexOf(label) === place ? label : `${label} (column ${place + 1})`));
}

export interface RowPlace {
  file: WholeFile;
  sheetRow: number;
}

interface Staying extends RowPlace {
  filled: number;
  /** The places of its blank cells that are yet to be filled. */
  blanks: number[];
  /** Its new cells, by place. */
  texts?: Map<number, string>;
}

export interface Repeats {
  keep: Keep;
  fill: boolean;
  /** A number for each set of rows of which one stays. Undefined for a row that has no repeat. */
  groupOf(file: WholeFile, sheetRow: number): number | undefined;
  /** Texts that the row that stays is to have, as long as one of the group's rows has them. */
  wanted?(group: number): { column: string; text: string }[] | undefined;
  /** The second number of a removed row's verdict. */
  referenceOf(removed: RowPlace, staying: RowPlace): number;
  onRemoved?(removed: RowPlace): void;
}

const isAt = (place: RowPlace, file: WholeFile, sheetRow: number): boolean =>
  place.file === file && place.sheetRow === sheetRow;

/** Choosing the rows that stay, removing the others, and perhaps filling cells. */
export const KEEP_ONE_PASSES = 3;

/** Keeps one row of each group. It holds a few numbers for each group, and the cells that are filled in. */
export async function keepOneOfEach(files: WholeFile[], repeats: Repeats): Promise<void> {
  const all = new LineUp(files.map((file) => file.table.layout));
  const labels = labelsOf(all);
  const placesIn = new Map(files.map((file) => [file, all.placesOf(file.table.layout)]));
  const stayers = new Map<number, Staying>();
  const eachRepeat = (file: WholeFile, batch: RowBatch, visit: (row: number, group: number) => void): void => {
    for (let row = 0; row < batch.count; row++) {
      const group = repeats.groupOf(file, batch.sheetRows[row]);
      if (group !== undefined) visit(row, group);
    }
  };

  for (const [file, places] of placesIn) {
    for await (const batch of file.batches()) {
      eachRepeat(file, batch, (row, group) => {
        const cells = repeats.fill || repeats.keep === 'fullest' ? batch.cells(row) : [];
        const [filled, above] = [countFilled(cells), stayers.get(group)];
        if (above && !displaces(repeats.keep, filled, above.filled)) return;
        const blanks = repeats.fill ? places.filter((_, column) => isBlank(cells[column] ?? '')) : [];
        stayers.set(group, { file, sheetRow: batch.sheetRows[row], filled, blanks });
      });
    }
  }

  const edited = new Set<WholeFile>();
  function offerCells(places: number[], batch: RowBatch, row: number, group: number): void {
    const staying = stayers.get(group) as Staying;
    const take = (place: number, isWanted: (text: string) => boolean): void => {
      const column = places.indexOf(place);
      if (column < 0 || !isWanted(batch.cell(row, column))) return;
      // A workbook may show a number rounded, and the whole of it must be carried over.
      staying.texts = (staying.texts ?? new Map()).set(place, batch.keyText(row, column));
      staying.blanks = staying.blanks.filter((blank) => blank !== place);
      edited.add(staying.file);
    };
    for (const place of staying.blanks) take(place, (text) => !isBlank(text));
    for (const wanted of repeats.wanted?.(group) ?? [])
      take(labels.indexOf(wanted.column), (text) => text === wanted.text);
  }
  for (const [file, places] of placesIn) {
    await file.sieve({
      judge: (batch, verdicts) =>
        eachRepeat(file, batch, (row, group) => {
          const [sheetRow, staying] = [batch.sheetRows[row], stayers.get(group) as Staying];
          if (isAt(staying, file, sheetRow)) return;
          verdicts.remove(row, staying.file.number, repeats.referenceOf({ file, sheetRow }, staying));
        }),
      // A row that the person has kept is someone else, and gives no cells.
      settled: (batch, verdicts) =>
        eachRepeat(file, batch, (row, group) => {
          const [sheetRow, staying] = [batch.sheetRows[row], stayers.get(group) as Staying];
          if (verdicts.isRemoved(row)) repeats.onRemoved?.({ file, sheetRow });
          else if (!isAt(staying, file, sheetRow)) return;
          offerCells(places, batch, row, group);
        }),
    });
  }

  for (const [file, places] of placesIn) {
    if (!edited.has(file)) continue;
    await file.map({
      map: (batch, cells) =>
        eachRepeat(file, batch, (row, group) => {
          const staying = stayers.get(group) as Staying;
          if (!isAt(staying, file, batch.sheetRows[row])) return;
          for (const [place, text] of staying.texts ?? []) {
            const column = places.indexOf(place);
            if (column >= 0) cells.set(row, column, text, batch.keyText(row, column));
          }
        }),
    });
  }
}
