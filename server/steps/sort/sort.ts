import type { StepOf } from '../../../shared/steps/index.ts';
import type { Stage, WholeFile } from '../../engine/stage.ts';
import { eachFile } from '../../engine/working-file.ts';
import { ColumnOrder } from './column-order.ts';

async function sortFile(step: StepOf<'sort'>, file: WholeFile): Promise<void> {
  file.looksAt(step.by.map(({ column }) => column));
  const orders = step.by.map((by) => new ColumnOrder(file.table, by));
  const unsettled = orders.filter((order) => order.needsEvidence);
  if (unsettled.length > 0) {
    for await (const batch of file.look()) for (const order of unsettled) order.gatherEvidence(batch);
    for (const order of unsettled) order.settle();
  }
  await file.sortBy((batch, row, key) => {
    for (const order of orders) order.writeKey(batch, row, key);
  });
  for (const warning of orders.flatMap((order) => order.warnings)) file.warn(warning);
}

export const sort = (step: StepOf<'sort'>): Stage => ({
  kind: 'whole',
  passes: 2,
  run: (files) => eachFile(files, (file) => sortFile(step, file)),
});
