import { createContext, use, useMemo } from 'react';
import type { Inspection } from '../../../shared/api/sources.ts';
import { useWorkspace } from '../workspace-context.ts';
import { type ColumnChoice, choicesAmong, columnChoices } from './column-choices.ts';
import { filesWords } from './samples.ts';

export interface Columns {
  /** The file that they are in, or the files. */
  fileName: string;
  choices: ColumnChoice[];
  /** The file has been looked at. */
  isKnown: boolean;
  /** Plain lines of text, which have no columns to choose from. */
  isLines: boolean;
  /** For a step's own columns: those that the steps above were given. */
  earlier?: ColumnChoice[];
}

/** The place of the step whose form this is. */
export const StepIndexContext = createContext(0);

/** The columns of a list. */
export function useColumnsIn(fileName: string, sample: Inspection | undefined, isKnown: boolean): Columns {
  const { sameColumns } = useWorkspace().recipe;
  const choices = useMemo(() => (sample ? columnChoices(sample, sameColumns) : []), [sample, sameColumns]);
  return { fileName, choices, isKnown, isLines: sample?.format === 'lines' && !sample.header };
}

/** The columns that the steps above leave, in any of the files. Those of the file on show come first. */
export function useColumns(): Columns {
  const { samples, currentPath = '' } = useWorkspace();
  const { stages, isKnown } = samples;
  const index = use(StepIndexContext);
  return useMemo(() => {
    const given = stages[index].toSorted(
      (a, b) => Number(b.paths.includes(currentPath)) - Number(a.paths.includes(currentPath)),
    );
    return {
      fileName: filesWords(given),
      choices: choicesAmong(given),
      isKnown,
      isLines: given[0]?.isLines ?? false,
      earlier: choicesAmong([...new Set(stages.slice(0, index).flat())]),
    };
  }, [stages, index, isKnown, currentPath]);
}
