import type { HeadersRequest } from '../../../shared/api/columns.ts';
import type { Input } from '../../steps/input.ts';
import { MemoryBudget } from '../../work/memory-budget.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import { chooseFiles } from '../make/choose-files.ts';
import { withPlanning } from '../make/make-plan.ts';
import type { Planning } from '../make/planning.ts';
import type { AdviceTools } from './inspect.ts';

/** The budget of any advice: small enough to come out of the allowance beyond `--memory`. */
const ADVICE_BYTES = 32 * 1024 * 1024;

/** Works out advice from the files that a job would choose, and keeps nothing. */
export function withChosenFiles<Advice>(
  { source, select, read, readByFile }: HeadersRequest,
  { reach, scratchFolder }: AdviceTools,
  advise: (inputs: Input[], planning: Planning) => Promise<Advice>,
): Promise<Advice> {
  const recipe = { version: 1 as const, select, read, readByFile, steps: [] };
  const request = { source, reach, recipe, folder: scratchFolder, scratchFolder };
  return withPlanning(request, { progress: NO_PROGRESS, budget: new MemoryBudget(ADVICE_BYTES) }, async (planning) =>
    advise((await chooseFiles(planning)).inputs, { ...planning, kept: planning.scratch }),
  );
}
