import { ProblemError } from '../../../shared/problems.ts';
import { diskProblem } from '../../work/disk-problems.ts';
import { MemoryBudget } from '../../work/memory-budget.ts';
import { withRoomForRows } from '../../work/row-room.ts';
import { Turns } from '../../work/turns.ts';
import type { Reply, TaskMessage } from './messages.ts';
import { Meter } from './meter.ts';
import { TASKS, type TaskName, type TaskTools } from './tasks.ts';

let budget: MemoryBudget | undefined;

/** What every worker thread runs. Keep zod and Fastify out of its imports: each thread's copy costs megabytes. */
export default async function runTask({ name, input, meter, setup }: TaskMessage): Promise<Reply> {
  budget ??= new MemoryBudget(setup.budget.bytes, setup.budget.heldKilobytes, setup.budget.slot);
  const task = TASKS[name as TaskName] as (input: unknown, tools: TaskTools) => unknown;
  try {
    const tools = { ...setup, budget, progress: new Meter(meter) };
    const turns = new Turns(setup.turns, setup.budget.slot);
    return { value: await withRoomForRows(budget, async () => task(input, tools), turns) };
  } catch (thrown) {
    const { path = 'a file', syscall = '' } = thrown as NodeJS.ErrnoException;
    const error = diskProblem(thrown, path, /write|mkdir|rename/.test(syscall) ? 'write' : 'read');
    return error instanceof ProblemError ? { problem: error.problem } : { fault: error };
  }
}
