import { type Problem, ProblemError } from '../../shared/problems.ts';

/** What to tell the person. A fault of ours goes to the terminal in full, and to them in one sentence. */
export function problemOf(error: unknown): Problem {
  if (error instanceof ProblemError) return error.problem;
  console.error(error);
  return {
    code: 'internal',
    message:
      'Something went wrong inside Tidybatch. Try again; if it keeps happening, its window or its log has the details.',
  };
}
