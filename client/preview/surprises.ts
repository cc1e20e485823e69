import type { Summary } from '../../shared/api/plans.ts';
import type { RecipeInput, StepInput } from '../../shared/recipe/recipe.ts';
import { STEP_KINDS } from '../../shared/recipe/step-kinds.ts';
import { countOf } from '../ui/format.ts';
import { changedCount, workedOn } from './summary-words.ts';

export interface Surprise {
  tone: 'info' | 'warning';
  text: string;
}

const warning = (text: string): Surprise => ({ tone: 'warning', text });
const info = (text: string): Surprise => ({ tone: 'info', text });

function whyIdle(step: StepInput, { list }: Summary['steps'][number]): Surprise | undefined {
  switch (step.op) {
    case 'truncate':
      return info(`No file has more than ${countOf(step.rows, 'row')}, so there is nothing to cut off.`);
    case 'suppress':
      if (list?.entries === 0) return warning('The list is empty. Check that it is the right one.');
      if (step.keep === 'listed') return info('Every row is on the list, so all of them stay.');
      return warning('No row matches the list. Check that the same kind of column is chosen on both sides.');
    case 'dedupe':
      return info(`No duplicates were found${step.columns ? '' : ' among whole rows. Try comparing one column'}.`);
    case 'filter':
      return info(step.action === 'keep' ? 'Every row fits, so all of them stay.' : 'No row fits, so none is removed.');
    case 'replace':
      return warning(`“${step.find}” was not found, so nothing is replaced.`);
    default:
      return undefined;
  }
}

/** What the person may not expect, and should hear before applying. */
export function surprisesOf({ steps }: RecipeInput, summary: Summary): Surprise[] {
  const { rowsIn, rowsOut, selected, files } = summary;
  const notes = summary.notes.map(({ message }) => warning(message));
  if (selected.files === 0)
    return [warning('No files are chosen. Use “Choose which files” to take some in.'), ...notes];
  if (workedOn(summary) === 0) {
    const why = files.blocked > 0 ? [] : [warning('These steps cannot work on any of the files. Each file says why.')];
    return [...why, ...notes];
  }
  if (STEP_KINDS[steps[0].op] === 'row') {
    if (rowsIn === 0) return [warning('The files have no rows. Check how they are read.'), ...notes];
    if (rowsOut === 0) return [warning('Every row would be removed. Check the steps before you go on.'), ...notes];
  }
  const idle = steps.flatMap((step, index) => {
    const done = summary.steps[index];
    return (done?.removed === 0 && done.edited === 0 && whyIdle(step, done)) || [];
  });
  if (steps.length === 1 && steps[0].op === 'sort' && changedCount(summary) === 0) {
    idle.push(info('The rows are already in this order.'));
  }
  if (files.removed > 1 && files.removed === selected.files) {
    idle.push(warning('Every chosen file would be deleted. Use “Choose which files” to narrow them down.'));
  }
  return [...idle, ...notes];
}
