import path from 'node:path';
import type { ChangedFile } from '../../shared/api/jobs.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { ChangeSet } from './change.ts';

/** The words for a folder that is not as expected. They differ between Apply and Undo. */
export interface Refusals {
  changed(location: string): ProblemError;
  missing(location: string): ProblemError;
  taken(location: string): ProblemError;
}

/** A file that stands in the way of a whole Undo. */
export interface Obstacle extends ChangedFile {
  refusal: ProblemError;
}

const refusal =
  (code: ChangeSet['whenTaken'] | 'changed-since', words: (name: string, folder: string) => string) =>
  (location: string): ProblemError =>
    new ProblemError(code, words(path.basename(location), path.dirname(location)));

export const applyRefusals = (whenTaken: ChangeSet['whenTaken']): Refusals => ({
  changed: refusal('source-changed', (name) => `${name} has changed since the preview. Preview again, then apply.`),
  missing: refusal(
    'source-changed',
    (name, folder) => `${name} is no longer in ${folder}. Check that its drive is connected, then preview again.`,
  ),
  taken: refusal(whenTaken, (name, folder) => {
    const advice = whenTaken === 'name-clash' ? 'Choose another folder' : 'Preview again';
    return `There is already something named ${name} in ${folder}. ${advice}, or move it away.`;
  }),
});

export const UNDO_REFUSALS: Refusals = {
  changed: refusal(
    'changed-since',
    (name) =>
      `${name} has changed since this job was applied, so nothing was undone. If a later job changed it, undo that one first.`,
  ),
  missing: refusal(
    'changed-since',
    (name, folder) =>
      `${name} is no longer in ${folder}, so nothing was undone. Put it back, or undo the later job that moved it.`,
  ),
  taken: refusal(
    'changed-since',
    (name, folder) => `There is now another ${name} in ${folder}, so nothing was undone. Move it away and try again.`,
  ),
};
