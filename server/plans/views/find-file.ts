import { ProblemError } from '../../../shared/problems.ts';
import type { Plan, PlannedFile } from '../plan.ts';

export function fileAt(plan: Plan, path: string): PlannedFile {
  const file = plan.files.withPath(path);
  if (!file) throw new ProblemError('not-found', `This job has no file called ${path}.`);
  return file;
}
