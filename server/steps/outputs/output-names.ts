import path from 'node:path';
import { ProblemError } from '../../../shared/problems.ts';
import { escapePattern } from '../../../shared/recipe/pattern.ts';
import type { Group } from '../../../shared/recipe/select.ts';
import { factsOf, type OutputStep } from '../../../shared/steps/index.ts';
import { nameKey, safeName } from '../../names/checks.ts';
import { isWorkbook } from '../../tables/workbooks/index.ts';

export const GROUP_TOKEN = '{group}';

export const outputsOf = (step: OutputStep): string[] => factsOf(step).outputs?.(step) ?? [];

export const nameFor = (output: string, group: string): string => output.replaceAll(GROUP_TOKEN, () => safeName(group));

function patternOf(output: string): RegExp {
  const parts = path.posix.normalize(output.split(path.sep).join('/')).split(GROUP_TOKEN);
  const literal = (part: string): string => escapePattern(nameKey(part));
  return new RegExp(`^${parts.map(literal).join('[^/]+')}$`);
}

/** Tells the paths that the step writes, or may have written before, and that are therefore never its inputs. */
export function outputTest(step: OutputStep): (path: string) => boolean {
  const patterns = outputsOf(step).map(patternOf);
  return (candidate) => patterns.some((pattern) => pattern.test(nameKey(candidate)));
}

/** Refuses names that cannot work, before any time is spent on the files. */
export function checkOutputs(step: OutputStep, group: Group | undefined): void {
  for (const output of outputsOf(step)) {
    if (!group && output.includes(GROUP_TOKEN)) {
      const message = `“${output}” holds ${GROUP_TOKEN}, but the files are not in groups. Take that out of the name.`;
      throw new ProblemError('invalid-recipe', message);
    }
    if (isWorkbook(output) && !/\.xlsx$/i.test(output)) {
      const message = `Tidybatch cannot write a workbook such as “${output}”. End the name with .xlsx or .csv.`;
      throw new ProblemError('invalid-name', message);
    }
  }
}
