import path from 'node:path';

/** The plan and its results. */
export const planFolder = (jobFolder: string): string => path.join(jobFolder, 'plan');

/** The journal and the backups. */
export const changesFolder = (jobFolder: string): string => path.join(jobFolder, 'changes');
