import type { z } from 'zod';
import type { ListUse } from '../api/plans.ts';
import type { Headed, Shape } from '../columns/header.ts';
import type { Column } from '../recipe/fields.ts';
import type { List } from '../recipe/list.ts';

/** A `row` step changes tables, an `output` step makes new files, and a `file` step renames, moves or deletes. */
export type StepKind = 'row' | 'output' | 'file';

/** What is known about a removed row, beyond its step. */
export interface Removal {
  /** The two numbers that the step gave with its verdict. */
  detail: number;
  reference: number;
  list?: ListUse;
  /** The names of the cells that the step looked at; none for whole rows. */
  columns: string[];
  /** The step's label with the number `reference`. */
  label: string | undefined;
  /** With `namesKeptRow`: the file of the row that stays, if it is another. */
  otherFile: string | undefined;
}

/** All that the server and the page need to know of a step without running it. */
export interface StepFacts<Step> {
  /** The columns that it names. A first row that holds one of them is a header. */
  columns?(step: Step): (Column | undefined)[] | undefined;
  /** The columns that it leaves, where it changes them. Throws a `ProblemError` if the table lacks one that it needs. */
  shape?(step: Step, table: Headed): Shape;
  lists?(step: Step): List[];
  /** Its fields that hold something for each file or row, which the plan need not keep. */
  longFields?(step: Step): (object | undefined)[];
  /** Why it removed a row. Row numbers have no thousands marks, as in Excel. */
  reason?(step: Step, removal: Removal): string;
  /** What is so of the rows that it flags. It follows “3 rows have”. */
  flaw?(step: Step): string;
  /** A verdict's two numbers are the file and the sheet row of the row that stays in its place. */
  namesKeptRow?(step: Step): boolean;
  /** Where the second number finds a label instead: the sheet row that the label names. */
  keptRowIn?(label: string | undefined): number;
  /** Of a row step: the rows above and below the data that it works on too. It is shown neither unless it says so. */
  alsoSees?(step: Step): ('header' | 'footer')[];
  /** A row's fate depends on rows below it, so the first rows cannot be previewed alone. */
  looksAhead?(step: Step): boolean;
  /** What it does depends on every file, so one bad file ends the job. */
  needsEveryFile?(step: Step): boolean;
  /** Of a row step: it treats each file by itself and reports nothing about them together, so cores can share them. */
  worksAlone?(step: Step): boolean;
  /** Of an output step: it needs its files opened as tables. */
  readsRows?(step: Step): boolean;
  /** Of an output step: the names of its new files, which are never its inputs. */
  outputs?(step: Step): string[];
  /** It can work on the recipe's `group`s. */
  takesGroups?: boolean;
  /** Of an output step: row steps may follow, and work on its result. */
  feedsSteps?: boolean;
  /** Of an output step: it may come last after one that `feedsSteps`. */
  takesFedRows?: boolean;
  /** Of a file step: it leaves nothing for a later step. */
  isFinal?: boolean;
}

export interface StepDefinition<Kind extends StepKind, Schema extends z.ZodType> extends StepFacts<z.infer<Schema>> {
  kind: Kind;
  schema: Schema;
}

export const defineStep = <Kind extends StepKind, Schema extends z.ZodType>(
  definition: StepDefinition<Kind, Schema>,
): StepDefinition<Kind, Schema> => definition;

export const always = (): boolean => true;
export const itsOutput = (step: { output: string }): string[] => [step.output];
