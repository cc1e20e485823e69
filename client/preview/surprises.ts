import type { Summary } from '../../shared/api/plans.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { STEP_KINDS } from '../../shared/steps/index.ts';
import { entryOf } from '../steps/catalog.ts';
import { info, type Surprise, warning } from '../steps/step-entry.ts';
import { countOf } from '../ui/format.ts';
import { changedCount, workedOn } from './summary-words.ts';

/** What the person may not expect, and should hear before applying. */
export function surprisesOf({ steps, select }: RecipeInput, summary: Summary): Surprise[] {
  const { rowsIn, rowsOut, selected, files } = summary;
  // That one is shown with a button, by `ReviewNotices`.
  const notes = summary.notes.filter(({ code }) => code !== 'needs-review').map(({ message }) => warning(message));
  if (selected.files === 0 && select?.copies) return [info('No file here is an exact copy of another.'), ...notes];
  if (selected.files === 0 && select?.kind === 'folders')
    return [warning('No folders are chosen. Only those inside this one can be.'), ...notes];
  if (selected.files === 0)
    return [warning('No files are chosen. Use “Choose which files” to take some in.'), ...notes];
  if (workedOn(summary) === 0) {
    const why = files.blocked > 0 ? [] : [warning('These steps cannot work on any of the files. Each file says why.')];
    return [...why, ...notes];
  }
  if (steps.some(({ op }) => STEP_KINDS[op] === 'row')) {
    if (rowsIn === 0) return [warning('The files have no rows. Check how they are read.'), ...notes];
    if (rowsOut === 0) return [warning('Every row would be removed. Check the steps before you go on.'), ...notes];
  }
  const idle = steps.flatMap((step, index) => {
    const done = summary.steps[index];
    const why = done?.removed === 0 && done.edited === 0 && entryOf(step).whyIdle?.(step, done);
    // Among other steps, the bar's own “0 duplicates” says as much.
    if (!why || (why.tone === 'info' && entryOf(step).removed && rowsIn !== rowsOut)) return [];
    return steps.length > 1 ? { ...why, text: `Step ${index + 1}, “${entryOf(step).title}”: ${why.text}` } : why;
  });
  if (steps.length === 1 && entryOf(steps[0]).changes === 'order' && changedCount(summary) === 0) {
    idle.push(info('The rows are already in this order.'));
  }
  if (summary.guessed)
    idle.push(
      warning(
        `${countOf(summary.guessed, 'name')} ${summary.guessed === 1 ? 'rests' : 'rest'} on a guess. Check ${summary.guessed === 1 ? 'it' : 'them'} under Problems.`,
      ),
    );
  if (files.removed > 1 && files.removed === selected.files && !summary.passedOver) {
    idle.push(warning('Every file here would be deleted. Use “Choose which files” if you mean only some.'));
  }
  return [...idle, ...notes];
}
