import type { JobState } from '../../shared/api/jobs.ts';
import { ProblemError } from '../../shared/problems.ts';

const WHY: Record<JobState, string> = {
  running: 'its preview is not finished. Wait for it',
  ready: 'it has not been applied',
  applying: 'it is being applied. Wait for it',
  applied: 'it has already been applied',
  undoing: 'it is being undone. Wait for it',
  undone: 'it has been undone. Run it again for a fresh preview',
  failed: 'it failed. Run it again',
  cancelled: 'it was cancelled. Run it again',
};

/** `verb` is what was asked, such as “applied”. */
export const notReady = (state: JobState, verb: string): ProblemError =>
  new ProblemError('not-ready', `This job cannot be ${verb}: ${WHY[state]}.`);
