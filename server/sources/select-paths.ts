import path from 'node:path';
import { type Problem, ProblemError } from '../../shared/problems.ts';
import { pathInSource, type Reach } from './paths.ts';
import { LeftOut } from './select-notes.ts';

/** A path as the walk would spell it. Only text is compared, so nothing outside the source can be reached. */
export const walkedPath = (source: string, given: string): string =>
  path.relative(source, path.resolve(source, given)).split(path.sep).join('/');

export const walkedPaths = (source: string, given: string[]): Set<string> =>
  new Set(given.map((each) => walkedPath(source, each)));

/** The files that `select.paths` names, ticked off as the walk meets them. */
export class NamedPaths {
  readonly #source: string;
  readonly #unmet: Set<string>;
  readonly #folders = new Set<string>();

  constructor(source: string, paths: string[]) {
    this.#source = source;
    this.#unmet = walkedPaths(source, paths);
    for (const file of this.#unmet) {
      for (let at = file.indexOf('/'); at >= 0; at = file.indexOf('/', at + 1)) {
        this.#folders.add(file.slice(0, at + 1));
      }
    }
  }

  leadsThrough(folder: string): boolean {
    return this.#folders.has(folder);
  }

  tickOff(file: string): boolean {
    return this.#unmet.delete(file);
  }

  /** Notes the paths that the walk never met, and refuses those that lead out of the source. */
  explainUnmet(reach: Reach): Problem[] {
    const missing = new LeftOut();
    for (const given of this.#unmet) {
      missing.add(given);
      const real = walkedPath(this.#source, pathInSource(reach, this.#source, given));
      if (`${real}/`.startsWith('../') || path.isAbsolute(real)) {
        throw new ProblemError('forbidden-path', `${given} is outside the chosen folder. Choose files inside it.`);
      }
    }
    return missing.note('not-found', 'the folder has no such file, or it is hidden or a link');
  }
}
