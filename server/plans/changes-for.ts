import path from 'node:path';
import type { ApplyRequest } from '../../shared/api/jobs.ts';
import type { FileStatus } from '../../shared/api/plans.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { Change, ChangeSet } from '../changes/change.ts';
import type { KnownFile, Stamp } from '../work/stamp.ts';
import { inPlan, inSource, type Plan } from './plan.ts';
import type { PlannedFile } from './planned-file.ts';
import { resultFiles } from './views/results.ts';

const known = (plan: Plan, file: PlannedFile): KnownFile => ({
  location: inSource(plan, file.path),
  stamp: file.stamp as Stamp,
});

function changeInPlace(plan: Plan, file: PlannedFile): Change[] {
  const content = file.result && inPlan(plan, file.result);
  const to = file.newPath && inSource(plan, file.newPath);
  if (file.isFolder)
    return file.status === 'changed' ? [{ kind: 'folder', location: inSource(plan, file.path), to: to as string }] : [];
  switch (file.sheetOf ? 'unchanged' : file.status) {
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

function inputsOf(plan: Plan, { mode }: ApplyRequest): KnownFile[] {
  if (plan.programsRan) return [];
  const isInput = (status: FileStatus): boolean => (mode === 'replace' ? status === 'unchanged' : status !== 'created');
  const sound = [...plan.files.withStatus(isInput)].filter(
    (file) => !file.problem && !file.combined && !file.isFolder && !file.sheetOf,
  );
  return [...plan.lists, ...sound.map((file) => known(plan, file))];
}

const changesInPlace = (plan: Plan): Change[] =>
  [...plan.files.withStatus((status) => status !== 'unchanged')].flatMap((file) => changeInPlace(plan, file));

const copiesIn = (folder: string, plan: Plan): Change[] =>
  Array.from(
    resultFiles(plan, (location) => location),
    (result) => ({
      kind: 'create',
      to: path.join(folder, result.path),
      content: result.location,
      like: result.original,
    }),
  );

/** What Apply does on disk to carry out a plan. */
export function changesFor(plan: Plan, request: ApplyRequest): ChangeSet {
  if (!request.skipBlocked) refuseBlocked(plan);
  const inputs = inputsOf(plan, request);
  return request.mode === 'replace'
    ? { changes: changesInPlace(plan), inputs, whenTaken: 'source-changed' }
    : { changes: copiesIn(request.folder, plan), inputs, whenTaken: 'name-clash' };
}
