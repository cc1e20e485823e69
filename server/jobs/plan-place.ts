import path from 'node:path';
import type { History, JobRecord } from '../stored/history.ts';

/** What a thread needs to find a job's plan and its originals. */
export interface PlanPlace {
  /** The job's folder. */
  job: string;
  /** Its originals may have moved. */
  isApplied: boolean;
}

export const planFolder = (jobFolder: string): string => path.join(jobFolder, 'plan');

export const placeOf = (history: History, { id, applied }: JobRecord): PlanPlace => ({
  job: history.folderOf(id),
  isApplied: applied !== undefined,
});
