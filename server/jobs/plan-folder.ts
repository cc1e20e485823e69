import path from 'node:path';

/** The plan and its results. */
export const planFolder = (jobFolder: string): string => path.join(jobFolder, 'plan');
