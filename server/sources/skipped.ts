import type { Problem } from '../../shared/problems.ts';
import { LeftOut } from './select-notes.ts';
import type { WalkOptions } from './walk.ts';

const BLIND: Problem = {
  code: 'unreadable',
  message: 'Windows did not say which files are hidden, so some may be among these. Look through the list of files.',
};

/** What a walk passes over, so that the page can say so. */
export class Skipped {
  readonly #unopened = new LeftOut();
  readonly #byKind = { hidden: new LeftOut(), package: new LeftOut(), link: new LeftOut() };
  #isBlind = false;

  readonly listeners: Pick<WalkOptions, 'onUnreadable' | 'onSkipped' | 'onBlind'> = {
    onUnreadable: (folder) => this.#unopened.add(folder),
    onSkipped: (path, kind) => this.#byKind[kind].add(path),
    onBlind: () => {
      this.#isBlind = true;
    },
  };

  notes(onlyTrouble: boolean): Problem[] {
    const trouble = this.#unopened.note('unreadable', 'a folder that cannot be opened cannot be searched');
    if (onlyTrouble) return trouble;
    return [
      ...trouble,
      ...this.#byKind.hidden.note('unreadable', 'hidden and system files are never touched'),
      ...this.#byKind.package.note('unreadable', 'a Mac app, library or document is a folder that must stay whole'),
      ...this.#byKind.link.note('unreadable', 'links to other places are not followed'),
      ...(this.#isBlind ? [BLIND] : []),
    ];
  }
}
