import path from 'node:path';
import { type Problem, ProblemError } from '../../shared/problems.ts';
import { unparked } from '../work/parked/marks.ts';
import type { Numbering } from '../work/shelf/numbering.ts';
import type { Shelf } from '../work/shelf/shelf.ts';
import { pathInSource, type Reach } from './paths.ts';
import { LeftOut } from './select-notes.ts';

/** A path as the walk would spell it. Only text is compared, so nothing outside the source can be reached. */
export const walkedPath = (source: string, given: string): string =>
  path.relative(source, path.resolve(source, given)).split(path.sep).join('/');

export function walkedPaths(source: string, given: string[], shelf: Shelf): Numbering {
  const paths = shelf.numbering();
  for (const each of unparked(given)) paths.add(walkedPath(source, each));
  return paths;
}

/** The files that `select.paths` names, ticked off as the walk meets them. */
export class NamedPaths {
  readonly #source: string;
  readonly #paths: Numbering;
  readonly #isMet: Uint8Array;
  readonly #folders: Numbering;

  constructor(source: string, paths: string[], shelf: Shelf) {
    this.#source = source;
    this.#paths = walkedPaths(source, paths, shelf);
    this.#isMet = new Uint8Array(this.#paths.size);
    this.#folders = shelf.numbering();
    for (const file of this.#paths.texts) {
      for (let at = file.indexOf('/'); at >= 0; at = file.indexOf('/', at + 1)) {
        this.#folders.add(file.slice(0, at + 1));
      }
    }
  }

  leadsThrough(folder: string): boolean {
    return this.#folders.has(folder);
  }

  tickOff(file: string): boolean {
    const number = this.#paths.find(file);
    if (number !== undefined) this.#isMet[number] = 1;
    return number !== undefined;
  }

  /** Notes the paths that the walk never met, and refuses those that lead out of the source. */
  explainUnmet(reach: Reach): Problem[] {
    const missing = new LeftOut();
    for (let number = 0; number < this.#paths.size; number++) {
      if (this.#isMet[number]) continue;
      const given = this.#paths.texts.at(number);
      missing.add(given);
      const real = walkedPath(this.#source, pathInSource(reach, this.#source, given));
      if (`${real}/`.startsWith('../') || path.isAbsolute(real)) {
        throw new ProblemError('forbidden-path', `${given} is outside the chosen folder. Choose files inside it.`);
      }
    }
    return missing.note('not-found', 'the folder has no such file, or it is hidden or a link');
  }
}
