import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Summary } from '../../shared/api/plans.ts';
import type { List } from '../../shared/recipe/list.ts';
import type { Op, StepInput } from '../../shared/recipe/recipe.ts';
import type { ColumnChoice } from './columns/column-choices.ts';
import type { FormProps, StepInputOf } from './step-input.ts';

/** The headings under which the jobs are offered, below the four main ones. */
export const JOB_GROUPS = {
  rows: 'Rows',
  columns: 'Columns and cells',
  tables: 'Several tables',
  reports: 'Reports',
  files: 'Files',
};

export interface Surprise {
  tone: 'info' | 'warning';
  text: string;
}

export const warning = (text: string): Surprise => ({ tone: 'warning', text });
export const info = (text: string): Surprise => ({ tone: 'info', text });

export interface ApplyWords {
  /** On the button that applies the job in its own folder. */
  label: string;
  /** What becomes of the files there. */
  effect: string;
}

/** All that the page knows of one kind of step. */
export interface StepEntry<Name extends Op> {
  title: string;
  /** The usual word for the job, shown in small print. */
  term: string;
  description: string;
  icon: LucideIcon;
  /** Other words that people use for the job. */
  searchWords: string;
  /** Without one it has no card, and is reached by a search or a header's menu. */
  group?: 'main' | keyof typeof JOB_GROUPS;
  /** The step as it is added. An empty text or array is a blank, which the form guesses or `missing` asks for. */
  blank: StepInputOf<Name>;
  form(): Promise<{ default: ComponentType<FormProps<Name>> }>;
  /** Asks for a blank. Those for `output`, `columns` and numbers are asked for anyway. */
  missing?(step: StepInputOf<Name>): string | false | undefined;
  /** The step in a few words, such as “Keep the first 200 rows”. The title unless given. */
  sentence?(step: StepInputOf<Name>): string | undefined;
  /** For a step that removes rows: “312 duplicates”. */
  removed?(count: number): string;
  /** For a step that leaves some rows for a person to look at: “3 not tidied”. */
  flagged?(count: number): string;
  /** What it does to the rows that stay. */
  changes?: 'cells' | 'columns' | 'order';
  /** It lays the files' columns side by side, so names that differ matter. */
  linesUpColumns?(step: StepInputOf<Name>): boolean;
  /** It takes no notice of rows that a person keeps. */
  keepsNone?: boolean;
  /** What it offers in a column's menu. */
  forColumn?(choice: ColumnChoice, all: ColumnChoice[]): { title: string; step: StepInputOf<Name> }[];
  /** One step that does the work of this one and the next, where there is such a step. */
  takesIn?(step: StepInputOf<Name>, next: StepInput): StepInputOf<Name> | undefined;
  /** Said when it neither removed nor edited a row. */
  whyIdle?(step: StepInputOf<Name>, done: Summary['steps'][number]): Surprise | undefined;
  /** The step with each of its lists put through `change`. */
  mapLists?(step: StepInputOf<Name>, change: (list: List) => List): StepInputOf<Name>;
  /** The step without what names the files in hand. */
  forOtherFiles?(step: StepInputOf<Name>): StepInputOf<Name>;
  /** Ends “3 files will be …”. */
  fileVerb?: string;
  /** Where it comes last, and the usual words for Apply do not fit. */
  apply?: ApplyWords;
}
