import { ProblemError } from '../../../shared/problems.ts';
import type { Plan } from '../plan.ts';
import type { PlannedFile } from '../planned-file.ts';

export function fileAt(plan: Plan, path: string): PlannedFile {
  const file = plan.files.withPath(path);
  if (!file) throw new ProblemError('not-found', `This job has no file called ${path}.`);
  return file;
}
