import type { Suggestion, SuggestionsRequest } from '../../../shared/api/advice.ts';
import { stepSchema } from '../../../shared/recipe/recipe.ts';
import { isTableName } from '../../../shared/table-names.ts';
import type { Input } from '../../steps/input.ts';
import { MemoryBudget } from '../../work/memory-budget.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import { withScratch } from '../../work/scratch.ts';
import { chooseFiles } from '../make/choose-files.ts';
import { startPlanning } from '../make/make-plan.ts';
import type { AdviceTools } from './inspect.ts';
import { rowSuggestions } from './row-suggestions.ts';

/** Small enough to come out of the allowance beyond `--memory`. */
const BUDGET_BYTES = 32 * 1024 * 1024;
const CAMERA_NAME = /(?:^|\/)(?:img|dsc[nf]?|pxl|dcim|p)[_-]?\d{4,}[^/]*\.(?:jpe?g|heic)$/i;

function photoSuggestions(inputs: Input[]): Suggestion[] {
  const count = inputs.filter((input) => CAMERA_NAME.test(input.path)).length;
  if (count < 2 || count <= inputs.length / 2) return [];
  const rules = [{ rule: 'template', text: '{taken:yyyy-MM-dd HHmm}' }];
  const step = stepSchema.parse({ op: 'rename', rules, onClash: 'number', keepTogether: true });
  return [
    { count, text: '{count} photos still have the camera’s names.', action: 'Name them by date', sampled: false, step },
  ];
}

/** Looks at a source's files and offers steps that seem worth taking, with figures from trying them. */
export function suggest(
  { source, select }: SuggestionsRequest,
  { reach, scratchFolder }: AdviceTools,
): Promise<Suggestion[]> {
  return withScratch(scratchFolder, async (scratch) => {
    const request = {
      source,
      reach,
      recipe: { version: 1 as const, select, steps: [] },
      folder: scratch.folder,
      scratchFolder,
    };
    const planning = {
      ...startPlanning(request, { progress: NO_PROGRESS, budget: new MemoryBudget(BUDGET_BYTES) }, scratch),
      kept: scratch,
    };
    const { inputs } = await chooseFiles(planning);
    const tables = inputs.filter((input) => isTableName(input.path));
    return [...(await rowSuggestions(planning, tables)), ...photoSuggestions(inputs)];
  });
}
