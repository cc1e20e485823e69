import { ProblemError } from '../../shared/problems.ts';

export const EXIT = {
  done: 0,
  failed: 1,
  wrongUsage: 2,
  /** What shells report for a program that Ctrl+C ended. */
  stopped: 130,
} as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export class WrongUsage extends ProblemError {}
