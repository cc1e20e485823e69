// The thread behind `Shares`.

import { parentPort, workerData } from 'node:worker_threads';
import { ProblemError } from '../../../../shared/problems.ts';
import { Lists } from '../../../steps/lists/lists.ts';
import { MemoryBudget } from '../../../work/memory-budget.ts';
import { Paused } from '../../../work/pattern-limit.ts';
import { NO_PROGRESS } from '../../../work/progress.ts';
import { ProgressShare } from '../../../work/progress-share.ts';
import { Scratch } from '../../../work/scratch.ts';
import { Spool } from '../../../work/spool.ts';
import type { PlannedFile } from '../../planned-file.ts';
import { InputPlanner } from '../plan-inputs.ts';
import type { Planning } from '../planning.ts';
import { runSteps } from '../run-steps.ts';
import type { PlannedShare, ShareMessage, ShareOrder } from './messages.ts';

const send = (message: ShareMessage): void => parentPort?.postMessage(message);

async function planShare(order: ShareOrder): Promise<PlannedShare> {
  const { recipe, sourceFolder, reach, hashMask, inputs, firstNumber } = order;
  const advance = (advanced: number): unknown => advanced > 0 && send({ advanced });
  const progress = new ProgressShare({ ...NO_PROGRESS, advance }, order.progressBytes);
  const [scratch, kept] = [order.scratchFolder, order.planFolder].map(
    (folder) => new Scratch(folder, `${firstNumber}-`),
  );
  const lists = new Lists({ reach, folder: sourceFolder, scratch, progress, sameColumns: recipe.sameColumns });
  const tools = { budget: new MemoryBudget(order.memoryBytes), progress, jobProgress: progress, scratch, kept };
  const planning: Planning = { recipe, sourceFolder, reach, hashMask, firstNumber, lists, ...tools };
  const marks = new Spool(() => scratch.newFile('marks'));
  try {
    const { steps } = await runSteps(planning, inputs, marks);
    const files: PlannedFile[] = [];
    const planner = new InputPlanner(planning, { workbookProgress: NO_PROGRESS, recording: NO_PROGRESS }, false);
    await planner.planAll(inputs, (file) => files.push(file), { notes: [] });
    progress.finish();
    return { files, steps };
  } finally {
    marks.remove();
  }
}

try {
  send({ planned: await planShare(workerData) });
} catch (error) {
  if (error instanceof ProblemError) send({ problem: error.problem });
  else if (error instanceof Paused) send({ isPaused: true });
  else throw error;
}
