import type { Suggestion, SuggestionsRequest } from '../../../shared/api/advice.ts';
import { stepSchema } from '../../../shared/recipe/recipe.ts';
import { isTableName } from '../../../shared/table-names.ts';
import type { Input } from '../../steps/input.ts';
import { withChosenFiles } from './chosen-files.ts';
import type { AdviceTools } from './inspect.ts';
import { rowSuggestions } from './row-suggestions.ts';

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
export function suggest(request: SuggestionsRequest, tools: AdviceTools): Promise<Suggestion[]> {
  // Beside the combined file, every row of the files that it was made from would look like a repeat.
  const select = { results: 'skip' as const, ...request.select };
  return withChosenFiles({ ...request, select }, tools, async (inputs, planning) => {
    const tables = inputs.filter((input) => isTableName(input.path));
    return [...(await rowSuggestions(planning, tables)), ...photoSuggestions(inputs)];
  });
}
