import type { Problem, ProblemCode } from '../../shared/problems.ts';

const MOST_NAMED = 3;

/** One note for all the files that were left out for a reason; none if there are no such files. */
export function leftOutNote(code: ProblemCode, paths: string[], reason: string): Problem[] {
  if (paths.length === 0) return [];
  const named = paths.slice(0, MOST_NAMED).join(', ');
  const others = paths.length > MOST_NAMED ? ` and ${(paths.length - MOST_NAMED).toLocaleString('en')} more` : '';
  return [{ code, message: `${named}${others} ${paths.length === 1 ? 'was' : 'were'} left out: ${reason}.` }];
}
