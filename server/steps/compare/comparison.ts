import type { Problem } from '../../../shared/problems.ts';
import type { StepOf } from '../../../shared/recipe/recipe.ts';
import type { ReportCell } from '../../tables/report-writer.ts';
import type { Input } from '../input.ts';
import type { StepContext } from '../step-context.ts';

export type Change = 'added' | 'removed' | 'changed';
export type Pair = [before: Input, after: Input];

/** Takes one difference: the report's cells after `change`, and those that only the page shows. */
export type OnDifference = (change: Change, cells: ReportCell[], details: ReportCell[]) => void;

/** One way to compare two files. */
export interface Comparison {
  columns: string[];
  detailColumns: string[];
  /** Returns warnings. */
  compare(step: StepOf<'compare'>, pair: Pair, context: StepContext, found: OnDifference): Promise<Problem[]>;
}
