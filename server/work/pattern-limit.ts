import vm from 'node:vm';
import { LIMITS } from '../../shared/limits.ts';
import { ProblemError } from '../../shared/problems.ts';

/** A pattern that runs away gets at least this much of a processor, even on a busy computer. */
const LEAST_BUSY_SHARE = 1 / 50;
/** The limit is noticed at once, unless nothing was running when it passed. */
const MOST_DELAY_MS = 1000;
const call = new vm.Script('work()');
const context = vm.createContext({ work: undefined });

/** The time ran out while the computer slept. The work was cut off half way, so its whole task must start again. */
export class Paused extends Error {}

/** Runs work that uses a person's regular expression. Each call costs a thread start, so pass whole batches. */
export function withPatternLimit<Result>(work: () => Result, seconds: number = LIMITS.patternSeconds): Result {
  context.work = work;
  const [before, started] = [process.cpuUsage(), Date.now()];
  try {
    return call.runInContext(context, { timeout: seconds * 1000 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    const { user, system } = process.cpuUsage(before);
    const cameLate = Date.now() - started > seconds * 1000 + MOST_DELAY_MS;
    if (cameLate || (user + system) / 1e6 < seconds * LEAST_BUSY_SHARE) throw new Paused('The computer was paused.');
    throw new ProblemError(
      'slow-pattern',
      'The regular expression took too long and was stopped. Make it simpler: a repeat inside a repeat, such as (a+)+, is the usual cause.',
    );
  } finally {
    context.work = undefined;
  }
}
