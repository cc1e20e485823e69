import type { Problem } from '../../../../shared/problems.ts';
import type { StepOutcome } from '../../../engine/stage.ts';
import type { Input } from '../../../steps/input.ts';
import type { PlannedFile } from '../../planned-file.ts';
import type { Planning } from '../planning.ts';

/** Some of a job's files, for another thread to plan. */
export interface ShareOrder extends Pick<Planning, 'recipe' | 'sourceFolder' | 'reach' | 'hashMask'> {
  inputs: Input[];
  /** The place of the first among the job's files. */
  firstNumber: number;
  memoryBytes: number;
  scratchFolder: string;
  planFolder: string;
  /** How far it advances the bar in all. */
  progressBytes: number;
}

export interface PlannedShare {
  files: PlannedFile[];
  steps: StepOutcome[];
}

export type ShareMessage = { advanced: number } | { planned: PlannedShare } | { problem: Problem } | { isPaused: true };
