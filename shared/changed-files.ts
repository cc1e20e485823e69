import type { ChangedFile } from './api/jobs.ts';

const WORDS: Record<ChangedFile['why'], string> = {
  edited: 'edited since: left as it is',
  'edited-goes-back': 'edited since: back under its old name, with the edits',
  missing: 'moved or deleted since: not put back',
  'name-taken': 'another file has this name now: not put back',
  'only-copy': 'no longer the same as its original: kept',
  'no-original': 'its backup is lost: not put back',
};

export const changedWords = ({ why }: ChangedFile): string => WORDS[why];

/** What Undo does about a file that has changed since Apply. `folder` is left off the start of its path. */
export function changedFileLine({ location, why }: ChangedFile, folder = ''): string {
  const isInside = folder !== '' && location.startsWith(folder) && /[\\/]/.test(location[folder.length]);
  return `${isInside ? location.slice(folder.length + 1) : location} (${WORDS[why]})`;
}
