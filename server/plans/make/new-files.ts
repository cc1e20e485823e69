import fs from 'node:fs';
import path from 'node:path';
import { type Problem, ProblemError } from '../../../shared/problems.ts';
import { nameKey, splitPath, whyInvalid } from '../../names/checks.ts';
import { NamesOnDisk } from '../../names/names-on-disk.ts';
import { isInside, pathInSource } from '../../sources/paths.ts';
import type { NewFile } from '../../steps/outputs/output-context.ts';
import { stampOf } from '../../work/stamp.ts';
import type { PlannedFile } from '../planned-file.ts';
import type { Choice } from './choose-files.ts';
import { keepContent } from './new-content.ts';
import type { Planning } from './planning.ts';

/** The real place of a new file, which must be in the source's folder and have a name that every system can hold. */
function placeOf({ reach, sourceFolder }: Planning, planned: string): string {
  const location = pathInSource(reach, sourceFolder, planned);
  if (!isInside(sourceFolder, location)) {
    throw new ProblemError(
      'forbidden-path',
      `${planned} is outside the folder that this job works on. Give a name inside it.`,
    );
  }
  for (const name of path.relative(sourceFolder, location).split(path.sep)) {
    const why = whyInvalid(name);
    if (why) throw new ProblemError('invalid-name', `“${planned}” cannot be the name of a file, because ${why}.`);
  }
  return location;
}

function checkReplaceable(planned: string, location: string, sources: Set<string>): fs.Stats {
  const stats = fs.lstatSync(location);
  if (stats.isFile() && !sources.has(location)) return stats;
  const what = stats.isFile() ? 'a file that this job reads' : 'a folder or a link';
  throw new ProblemError('name-clash', `${planned} is the name of ${what}. Give the new file another name.`);
}

function guardWarnings({ path: planned, text }: NewFile): Problem[] {
  const guarded = text?.guarded;
  if (!guarded) return [];
  const cells = guarded === 1 ? '1 cell' : `${guarded.toLocaleString('en')} cells`;
  return [
    {
      code: 'guarded',
      message: `${planned} has an apostrophe in front of ${cells} that Excel would take for a formula.`,
    },
  ];
}

/** Gives `add` the plan's item for each file that a step made. */
export async function planNewFiles(
  planning: Planning,
  made: NewFile[],
  choice: Choice,
  add: (file: PlannedFile) => void,
): Promise<void> {
  const onDisk = new NamesOnDisk();
  const taken = new Set<string>();
  const sources = new Set([...choice.inputs, ...choice.listFiles].map(({ location }) => location));
  for (const file of made) {
    planning.progress.advance(0);
    const { madeFrom, group, report, program, warnings = [] } = file;
    const wanted = placeOf(planning, file.path);
    const existing = onDisk.at(wanted);
    const planned = path
      .relative(planning.sourceFolder, existing ?? wanted)
      .split(path.sep)
      .join('/');
    if (taken.has(nameKey(planned))) {
      throw new ProblemError(
        'name-clash',
        `Two of the new files would both be called ${planned}. Give them different names.`,
      );
    }
    taken.add(nameKey(planned));
    const stamp = existing ? stampOf(checkReplaceable(planned, existing, sources)) : undefined;
    const replaces: Problem[] = stamp
      ? [
          {
            code: 'replaces-file',
            message: `${splitPath(planned).name} is there already and will be replaced, not added to. Undo brings it back.`,
          },
        ]
      : [];
    const item = {
      path: planned,
      madeFrom,
      group,
      report,
      program,
      warnings: [...warnings, ...guardWarnings(file), ...replaces],
    };
    add({ ...item, status: 'created', stamp, ...(await keepContent(planning, file)) });
  }
}
