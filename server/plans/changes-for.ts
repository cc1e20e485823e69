import path from 'node:path';
import type { ApplyRequest } from '../../shared/api/jobs.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { Change, ChangeSet, KnownFile } from '../changes/change.ts';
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

function refuseBlocked({ files }: Plan): void {
  const blocked = files.filter((file) => file.status === 'blocked');
  if (blocked.length === 0) return;
  const which =
    blocked.length === 1 ? `${blocked[0].path} is` : `${blocked[0].path} and ${blocked.length - 1} more are`;
  const message = `${which} blocked. ${blocked[0].problem?.message} Mend that, or choose to skip blocked files.`;
  throw new ProblemError('blocked', message);
}

/** What Apply does on disk to carry out a plan. */
export function changesFor(plan: Plan, request: ApplyRequest): ChangeSet {
  if (!request.skipBlocked) refuseBlocked(plan);
  const isInput = ({ status, problem }: PlannedFile): boolean =>
    request.mode === 'replace' ? status === 'unchanged' : status !== 'created' && !problem;
  const inputs = plan.programsRan
    ? []
    : [...plan.lists, ...plan.files.filter(isInput).map((file) => known(plan, file))];
  if (request.mode === 'replace') {
    return { changes: plan.files.flatMap((file) => changeInPlace(plan, file)), inputs, whenTaken: 'source-changed' };
  }
  const changes = resultFiles(plan, (location) => location).map(
    (result): Change => ({
      kind: 'create',
      to: path.join(request.folder, result.path),
      content: result.location,
      like: result.original,
    }),
  );
  return { changes, inputs, whenTaken: 'name-clash' };
}

/** Apply follows its check at once, mostly on the same thread, and a big job's changes are slow to list twice. */
let justChecked: { plan: Plan; request: string; set: ChangeSet } | undefined;

export function changesToCheck(plan: Plan, request: ApplyRequest): ChangeSet {
  justChecked = { plan, request: JSON.stringify(request), set: changesFor(plan, request) };
  return justChecked.set;
}

export function changesToApply(plan: Plan, request: ApplyRequest): ChangeSet {
  const checked = justChecked;
  justChecked = undefined;
  return checked?.plan === plan && checked.request === JSON.stringify(request)
    ? checked.set
    : changesFor(plan, request);
}
