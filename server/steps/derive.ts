import { asTyped, inputsOf, runnerOf } from '../../shared/formula/run.ts';
import { isBlank } from '../../shared/loose.ts';
import type { StepOf } from '../../shared/steps/index.ts';
import type { Stage } from '../engine/stage.ts';
import { Flagger } from './flagged.ts';

export function derive(step: StepOf<'derive'>): Stage {
  const { formula, rivals = [] } = step;
  const inputs = inputsOf([formula, ...rivals]);
  const [run, ...others] = [formula, ...rivals].map((each) => runnerOf(each, inputs));
  const own = inputsOf([formula]).length;
  return {
    kind: 'map',
    open(file) {
      const columns = file.looksAt(inputs);
      const { width } = file.table.layout;
      const flagger = new Flagger(step);
      return {
        map(batch, cells) {
          for (let row = 0; row < batch.count; row++) {
            const texts = columns.map((column) => asTyped(batch.cell(row, column)).trim());
            if (own > 0 && texts.slice(0, own).every(isBlank)) continue;
            const value = run(texts);
            cells.set(row, width, value ?? '');
            const isSettled = value !== undefined && others.every((other) => (other(texts) ?? value) === value);
            if (!isSettled) flagger.flag(cells, batch, row, columns[0]);
          }
        },
        done: (done) => flagger.warn(file, done, 'guessed', 'The examples do not settle it, so give one more.'),
      };
    },
  };
}
