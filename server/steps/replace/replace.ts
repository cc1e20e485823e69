import type { StepOf } from '../../../shared/steps/index.ts';
import type { CellChanges } from '../../engine/cell-changes.ts';
import type { Stage } from '../../engine/stage.ts';
import type { RowBatch } from '../../tables/row-batch.ts';
import { withPatternLimit } from '../../work/pattern-limit.ts';
import { cellEditor } from './cell-editor.ts';

export function replace(step: StepOf<'replace'>): Stage {
  const edit = cellEditor(step);
  return {
    kind: 'map',
    open(file) {
      const [only] = step.column === undefined ? [] : file.looksAt([step.column]);
      function map(batch: RowBatch, cells: CellChanges): void {
        for (let row = 0; row < batch.count; row++) {
          const end = Math.min(batch.cellCount(row), only === undefined ? Infinity : only + 1);
          for (let column = only ?? 0; column < end; column++) {
            const before = batch.cell(row, column);
            cells.set(row, column, edit(before), before);
          }
        }
      }
      return { map: step.regex ? (batch, cells) => withPatternLimit(() => map(batch, cells)) : map };
    },
  };
}
