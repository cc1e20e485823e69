export { ANYWHERE } from '../sources/paths.ts';
export type { Download, DownloadRequest } from './downloads.ts';
export { problemOf } from './failures.ts';
export { type Jobs, type JobsOptions, openJobs } from './jobs.ts';
export { parseRecipe, validate } from './validation.ts';
