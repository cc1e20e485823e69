import { columnsNamed } from '../../shared/columns/header.ts';
import { contentWords } from '../../shared/recipe/row-content.ts';
import type { StepOf } from '../../shared/steps/index.ts';
import { unfitNotes } from '../engine/find-rows.ts';
import type { Stage } from '../engine/stage.ts';

export function correct({ cells: corrections }: StepOf<'correct'>): Stage {
  const unfit = new Set(corrections);
  return {
    kind: 'map',
    async open(file) {
      const { layout } = file.table;
      const byRow = new Map<number, Map<number, string>>();
      for (const { index, row } of await file.findRows(corrections.map((each) => each.row))) {
        const { column, value } = corrections[index];
        const places = typeof column === 'number' ? [column - 1] : columnsNamed(layout, column);
        if (places.length !== 1 || places[0] >= layout.width) continue;
        byRow.set(row, (byRow.get(row) ?? new Map<number, string>()).set(places[0], value));
        unfit.delete(corrections[index]);
      }
      if (byRow.size === 0) return {};
      return {
        map(batch, cells) {
          for (let row = 0; row < batch.count; row++) {
            for (const [column, value] of byRow.get(batch.rows[row]) ?? [])
              cells.set(row, column, value, batch.cell(row, column));
          }
        },
      };
    },
    outcome: () => ({
      notes: unfitNotes(
        'Not corrected, since the row has changed or is no longer in the files',
        [...unfit].map(({ row, value }) => `“${value}” for “${contentWords(row)}”`),
      ),
    }),
  };
}
