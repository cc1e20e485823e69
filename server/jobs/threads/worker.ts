import { ProblemError } from '../../../shared/problems.ts';
import { cacheIn } from '../../work/cache.ts';
import { diskProblem } from '../../work/disk-problems.ts';
import { MemoryBudget } from '../../work/memory-budget.ts';
import { Paused } from '../../work/pattern-limit.ts';
import type { Reply, TaskMessage } from './messages.ts';
import { Meter } from './meter.ts';
import { TASKS, type TaskName, type TaskTools } from './tasks.ts';

let budget: MemoryBudget | undefined;

/** What every worker thread runs. Keep zod and Fastify out of its imports: each thread's copy costs megabytes. */
export default async function runTask(message: TaskMessage): Promise<Reply> {
  const { name, input, meter, setup } = message;
  budget ??= new MemoryBudget(setup.budget.bytes, setup.budget.heldKilobytes, setup.budget.slot);
  cacheIn(setup.cacheFolder);
  const task = TASKS[name as TaskName] as (input: unknown, tools: TaskTools) => unknown;
  try {
    return { value: await task(input, { ...setup, budget, progress: new Meter(meter) }) };
  } catch (thrown) {
    if (thrown instanceof Paused) return runTask(message);
    const { path = 'a file', syscall = '' } = thrown as NodeJS.ErrnoException;
    const error = diskProblem(thrown, path, /write|mkdir|rename/.test(syscall) ? 'write' : 'read');
    return error instanceof ProblemError ? { problem: error.problem } : { fault: error };
  }
}
