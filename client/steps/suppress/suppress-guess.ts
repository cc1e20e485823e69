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
  if (step.listColumns) return undefined;
  if (inList.choices.length <= 1) {
    // Naming the list's only column keeps its header out of the entries. Only a header that the files share is sure.
    const [column, ...others] = step.columns;
    const only = typeof column === 'string' && others.length === 0 && findChoice(inList.choices, column);
    return only ? { listColumns: [only.column] } : undefined;
  }
  const listColumns = step.columns.map((column) => {
    const choice = findChoice(inFile.choices, column);
    return (matchingColumns(choice ? [choice] : [], inList.choices).inList ?? inList.choices[0]).column;
  });
  return { listColumns };
}

const PART_OF_PERSON = /^(?!.*(?:mail|user|file)).*(?:name|address|street|post|zip|town|city)/i;

/** Whether the key is a surname, a street or the like, by which alone the wrong people would be removed. */
export const isSharedByMany = (columns: Suppress['columns']): boolean =>
  columns?.every((column) => PART_OF_PERSON.test(String(column))) ?? false;
