import { isBlank } from '../../shared/loose.ts';
import type { StepOf } from '../../shared/steps/index.ts';
import type { Stage } from '../engine/stage.ts';

export const joinColumns = (step: StepOf<'joinColumns'>): Stage => ({
  kind: 'map',
  open(file) {
    const columns = file.looksAt(step.columns);
    const { width } = file.table.layout;
    return {
      map(batch, cells) {
        for (let row = 0; row < batch.count; row++) {
          const texts = columns.map((column) => batch.cell(row, column).trim()).filter((text) => !isBlank(text));
          cells.set(row, width, texts.join(step.separator));
        }
      },
    };
  },
});
