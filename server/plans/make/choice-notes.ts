import fs from 'node:fs';
import path from 'node:path';
import { nameKey } from '../../../shared/file-names.ts';
import type { Problem } from '../../../shared/problems.ts';
import type { Select } from '../../../shared/recipe/select.ts';
import { workbookOf } from '../../../shared/sheet-paths.ts';
import { isInside } from '../../sources/paths.ts';
import { someOf } from '../../sources/select-notes.ts';
import type { SourceFile } from '../../sources/source-file.ts';
import type { KnownFile } from '../../work/stamp.ts';
import { inSource } from '../plan.ts';
import type { Planning } from './planning.ts';

// What goes wrong when a job is done a second time.

export function resultNotes(results: SourceFile[], select: Select): Problem[] {
  if (results.length === 0) return [];
  const subject = `${someOf(results.map((file) => file.path))} ${results.length === 1 ? 'is' : 'are'}`;
  const made = `Tidybatch made ${results.length === 1 ? 'it' : 'them'} earlier`;
  const message =
    select.results === 'skip'
      ? `${subject} left out, since ${made}.`
      : `${subject} among the files, though ${made}. The same rows may count twice.`;
  return [{ code: 'earlier-result', message }];
}

/** This week's list, taken for data because the recipe still reads last week's. */
export function namesakeNotes(files: SourceFile[], lists: KnownFile[]): Problem[] {
  return lists.flatMap(({ location }): Problem[] => {
    const name = nameKey(path.basename(location));
    const namesake = files.find((file) => nameKey(path.posix.basename(file.path)) === name);
    if (!namesake) return [];
    const message = `${namesake.path} is worked on like the other files. The list in use is another file of that name. Check that it is the right one.`;
    return [{ code: 'unused', message }];
  });
}

export function idleCorrectionNotes(planning: Planning): Problem[] {
  const isThere = (file: string): boolean =>
    isInside(planning.sourceFolder, inSource(planning, file)) && fs.existsSync(inSource(planning, file));
  const absent = Object.keys(planning.recipe.readByFile ?? {}).filter((file) => !isThere(workbookOf(file)));
  if (absent.length === 0) return [];
  const message = `These steps say how to read ${someOf(absent)}, which the folder does not have. Check how the other files are read.`;
  return [{ code: 'unused', message }];
}
