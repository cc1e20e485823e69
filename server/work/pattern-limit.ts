import vm from 'node:vm';
import { LIMITS } from '../../shared/limits.ts';
import { ProblemError } from '../../shared/problems.ts';

const call = new vm.Script('work()');
const context = vm.createContext({ work: undefined });

/** Runs work that uses a person's regular expression. Each call costs a thread start, so pass whole batches. */
export function withPatternLimit<Result>(work: () => Result, seconds: number = LIMITS.patternSeconds): Result {
  context.work = work;
  try {
    return call.runInContext(context, { timeout: seconds * 1000 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new ProblemError(
      'slow-pattern',
      'The regular expression took too long and was stopped. Make it simpler: a repeat inside a repeat, such as (a+)+, is the usual cause.',
    );
  } finally {
    context.work = undefined;
  }
}
