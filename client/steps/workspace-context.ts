import { createContext, use } from 'react';
import type { ListUse } from '../../shared/api/plans.ts';
import type { ProblemCode } from '../../shared/problems.ts';
import { usePagedFiles } from '../api/plans.ts';
import type { WorkspaceProps } from '../workspace/props.ts';

/** Saves handing the workspace down through every form to each of its blanks. */
export const WorkspaceContext = createContext<WorkspaceProps | undefined>(undefined);

export function useWorkspace(): WorkspaceProps {
  const workspace = use(WorkspaceContext);
  if (!workspace) throw new Error('A form was rendered outside a WorkspaceContext.');
  return workspace;
}

export function useHasProblem(code: ProblemCode): boolean {
  const { job, failedWith } = useWorkspace();
  const { page } = usePagedFiles(job, { show: 'problems' });
  return failedWith === code || (page?.items.some((file) => file.problem?.code === code) ?? false);
}

/** How the preview used a step's list. */
export function useListUse(index: number): ListUse | undefined {
  const { job, stale } = useWorkspace();
  return stale ? undefined : job?.summary?.steps[index]?.list;
}
