import fs from 'node:fs';
import path from 'node:path';
import { type Problem, ProblemError } from '../../../shared/problems.ts';
import { nameKey, splitPath, whyInvalid } from '../../names/checks.ts';
import { isInside, pathInSource } from '../../sources/paths.ts';
import type { NewFile } from '../../steps/outputs/output-context.ts';
import { stampOf } from '../../work/stamp.ts';
import type { PlannedFile } from '../plan.ts';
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

/** The names in folders, read once each. Some disk would take two names with one key for the same file. */
export class NamesOnDisk {
  readonly #folders = new Map<string, Map<string, string>>();

  /** The file or folder that stands at a location, in its own spelling. */
  at(location: string): string | undefined {
    if (fs.existsSync(location)) return fs.realpathSync.native(location);
    const folder = path.dirname(location);
    if (!this.#folders.has(folder)) {
      const names = fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? fs.readdirSync(folder) : [];
      this.#folders.set(folder, new Map(names.map((name) => [nameKey(name), path.join(folder, name)])));
    }
    return this.#folders.get(folder)?.get(nameKey(path.basename(location)));
  }
}

function checkReplaceable(planned: string, location: string, sources: Set<string>): fs.Stats {
  const stats = fs.lstatSync(location);
  if (stats.isFile() && !sources.has(location)) return stats;
  const what = stats.isFile() ? 'a file that this job reads' : 'a folder or a link';
  throw new ProblemError('name-clash', `${planned} is the name of ${what}. Give the new file another name.`);
}

/** The plan's items for what a step made. `sources` are the locations of the files and lists that it read. */
export async function planNewFiles(planning: Planning, made: NewFile[], sources: Set<string>): Promise<PlannedFile[]> {
  const onDisk = new NamesOnDisk();
  const taken = new Set<string>();
  const files: PlannedFile[] = [];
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
            message: `${splitPath(planned).name} is there already and will be replaced. Undo brings it back.`,
          },
        ]
      : [];
    const item = { path: planned, madeFrom, group, report, program, warnings: [...warnings, ...replaces] };
    files.push({ ...item, status: 'created', stamp, ...(await keepContent(planning, file)) });
  }
  return files;
}
