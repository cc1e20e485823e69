import type { StepOf } from '../../shared/steps/index.ts';
import type { Stage, WholeFile } from '../engine/stage.ts';
import { eachFile } from '../engine/working-file.ts';
import { seededRandom } from '../work/random.ts';

async function keepChosen(file: WholeFile, step: StepOf<'truncate'>): Promise<void> {
  let left = 0;
  for await (const batch of file.batches(0)) left += batch.count;
  let wanted = step.rows;
  if (left <= wanted) return;
  const random = seededRandom(step.seed ?? 0);
  await file.sieve({
    wantedCells: 0,
    judge(batch, verdicts) {
      for (let row = 0; row < batch.count; row++, left--) {
        const isKept = step.from === 'end' ? left <= wanted : random() * left < wanted;
        if (isKept) wanted--;
        else verdicts.remove(row);
      }
    },
  });
}

export const truncate = (step: StepOf<'truncate'>): Stage => ({
  kind: 'whole',
  passes: step.from === 'start' ? 1 : 2,
  run: (files) =>
    eachFile(files, (file) => (step.from === 'start' ? file.keepFirst(step.rows) : keepChosen(file, step))),
});
