import { type Problem, ProblemError } from '../../../shared/problems.ts';
import { factsOf, isOutputStep, type Step } from '../../../shared/steps/index.ts';
import { detailOf, isRemoval, stepOf } from '../../engine/marks.ts';
import type { WorkingFile } from '../../engine/working-file.ts';
import { someOf } from '../../sources/select-notes.ts';
import type { Input } from '../../steps/input.ts';

const WINDOW_ROWS = 65_536;

/** The numbers of the files whose rows stayed in place of this file's. */
function* filesThatStay({ marks, source }: WorkingFile, steps: Step[]): Generator<number> {
  const namesKeptRow = steps.map((step) => factsOf(step).namesKeptRow?.(step));
  for (const window of marks.windows(source.survey.rows, WINDOW_ROWS)) {
    for (let at = 0; at < window.length; at += 2) {
      if (isRemoval(window[at]) && namesKeptRow[stepOf(window[at])]) yield detailOf(window[at]);
    }
  }
}

/** A row removed as the duplicate of one in a file that is then left out would be in no result. */
export function refuseIfKeptRowsAreLeftOut(inputs: Input[], steps: Step[]): void {
  if (!steps.some((step) => factsOf(step).namesKeptRow?.(step) && factsOf(step).needsEveryFile?.(step))) return;
  // A file that a rename or a move passes over is still among the results, as it was.
  const makesFiles = steps.some((step) => isOutputStep(step) || step.op === 'copy');
  const leftOut = new Map<number, Input>();
  for (const input of inputs) {
    if (input.rows && input.problem && (makesFiles || !input.isSkipped)) leftOut.set(input.rows.number, input);
  }
  for (const { rows, problem } of leftOut.size > 0 ? inputs : []) {
    for (const number of rows && !problem ? filesThatStay(rows, steps) : []) {
      const { path, problem: why } = leftOut.get(number) ?? {};
      if (!why) continue;
      const effect = `Rows of other files would be removed as duplicates of those in ${path}, so the job cannot go on until that file is mended or left out.`;
      throw new ProblemError(why.code, `${why.message} ${effect}`, why.line);
    }
  }
}

export function emptiedNotes(paths: string[]): Problem[] {
  if (paths.length === 0) return [];
  return [
    {
      code: 'emptied',
      message: `${someOf(paths)} ${paths.length === 1 ? 'is emptied: none of its' : 'are emptied: none of their'} rows stay.`,
    },
  ];
}
