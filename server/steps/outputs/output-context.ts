import type { Summary } from '../../../shared/api/plans.ts';
import type { Problem } from '../../../shared/problems.ts';
import type { Group } from '../../../shared/recipe/select.ts';
import type { Reach } from '../../sources/paths.ts';
import type { Layout } from '../../tables/layout.ts';
import type { StepContext, StepOutcome } from '../step-context.ts';

export interface OutputContext extends StepContext {
  /** The source's folder. */
  folder: string;
  reach: Reach;
  group: Group | undefined;
}

export interface NewFile {
  /** Relative to the source, with `/`. The planner checks that it is allowed, and warns if it replaces a file. */
  path: string;
  /** Its content: a file from `context.scratch`. None where it is only written at Apply. */
  location?: string;
  /** How to read it as rows, for the preview and for conversion to a workbook. */
  layout?: Layout;
  madeFrom?: string;
  group?: string;
  warnings?: Problem[];
}

export interface OutputOutcome extends StepOutcome {
  files: NewFile[];
  commands?: Summary['commands'];
  notes?: Problem[];
}
