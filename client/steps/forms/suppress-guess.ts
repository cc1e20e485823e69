import { findChoice } from '../columns/column-choices.ts';
import { matchingColumns } from '../columns/likely-column.ts';
import type { Columns } from '../columns/use-columns.ts';
import type { StepInputOf } from '../step-input.ts';

type Suppress = StepInputOf<'suppress'>;

/** The likely columns on both sides, for whichever are still open. */
export function guessSuppressColumns(step: Suppress, inFile: Columns, inList: Columns): Partial<Suppress> | undefined {
  if (!step.columns || !inFile.isKnown || !inList.isKnown) return undefined;
  if (step.columns.length === 0) {
    if (inFile.isLines && inList.choices.length <= 1) return { columns: undefined };
    const likely = matchingColumns(inFile.choices, inList.choices).inFile;
    return likely && { columns: [likely.column] };
  }
  if (step.listColumns || inList.choices.length <= 1) return undefined;
  const listColumns = step.columns.map((column) => {
    const choice = findChoice(inFile.choices, column);
    return (matchingColumns(choice ? [choice] : [], inList.choices).inList ?? inList.choices[0]).column;
  });
  return { listColumns };
}
