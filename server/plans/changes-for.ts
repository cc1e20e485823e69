import path from 'node:path';
import type { ApplyRequest } from '../../shared/api/jobs.ts';
import type { FileStatus } from '../../shared/api/plans.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { Change, ChangeSet, KnownFile } from '../changes/change.ts';
import { repeatable } from '../work/shelf/iterables.ts';
import type { Stamp } from '../work/stamp.ts';
import { inPlan, inSource, type Plan, type PlannedFile } from './plan.ts';
import { resultFiles } from './views/results.ts';

const known = (plan: Plan, file: PlannedFile): KnownFile => ({
  location: inSource(plan, file.path),
  stamp: file.stamp as Stamp,
});

function changeInPlace(plan: Plan, file: PlannedFile): Change[] {
  const content = file.result && inPlan(plan, file.result);
  const to = file.newPath && inSource(plan, file.newPath);
  switch (file.status) {
    case 'changed':
      return [
        content
          ? { kind: 'replace', file: known(plan, file), content, to }
          : { kind: 'move', file: known(plan, file), to: to as string },
      ];
    case 'removed':
      return [{ kind: 'trash', file: known(plan, file) }];
    case 'created': {
      const like = file.madeFrom && inSource(plan, file.madeFrom);
      if (file.stamp) return [{ kind: 'replace', file: known(plan, file), content: content as string }];
      return [{ kind: 'create', to: inSource(plan, file.path), content: (content ?? like) as string, like }];
    }
    default:
      return [];
  }
}

function refuseBlocked({ files, summary }: Plan): void {
  const [first] = files.withStatus((status) => status === 'blocked');
  if (!first) return;
  const others = summary.files.blocked - 1;
  const which = others === 0 ? `${first.path} is` : `${first.path} and ${others} more are`;
  const message = `${which} blocked. ${first.problem?.message} Mend that, or choose to skip blocked files.`;
  throw new ProblemError('blocked', message);
}

function* inputsOf(plan: Plan, { mode }: ApplyRequest): Generator<KnownFile> {
  if (plan.programsRan) return;
  yield* plan.lists;
  const isInput = (status: FileStatus): boolean => (mode === 'replace' ? status === 'unchanged' : status !== 'created');
  for (const file of plan.files.withStatus(isInput)) if (!file.problem) yield known(plan, file);
}

function* changesInPlace(plan: Plan): Generator<Change> {
  for (const file of plan.files.withStatus((status) => status !== 'unchanged')) yield* changeInPlace(plan, file);
}

function* copiesIn(folder: string, plan: Plan): Generator<Change> {
  for (const result of resultFiles(plan, (location) => location)) {
    yield { kind: 'create', to: path.join(folder, result.path), content: result.location, like: result.original };
  }
}

/** What Apply does on disk to carry out a plan. */
export function changesFor(plan: Plan, request: ApplyRequest): ChangeSet {
  if (!request.skipBlocked) refuseBlocked(plan);
  const inputs = repeatable(() => inputsOf(plan, request));
  return request.mode === 'replace'
    ? { changes: repeatable(() => changesInPlace(plan)), inputs, whenTaken: 'source-changed' }
    : { changes: repeatable(() => copiesIn(request.folder, plan)), inputs, whenTaken: 'name-clash' };
}
