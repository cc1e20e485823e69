import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import type { ProblemCode } from '../../../shared/problems.ts';
import type { Change, ChangeSet } from '../../changes/change.ts';
import { applyChanges, undoChanges } from '../../changes/index.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import { type KnownFile, stampOf } from '../../work/stamp.ts';
import { asBytes, type Files, tempFolder, writeFiles } from '../folders.ts';

const LONG_AGO = 1_500_000_000;

/** A person's files, a job's folder, and short ways to write changes between them. */
export class Scene {
  readonly user: string;
  readonly data: string;
  readonly job: string;
  private results = 0;

  /** Every file gets the same time, so that only its name and bytes tell it from the others. */
  constructor(files: Files, root = tempFolder()) {
    this.user = path.join(root, 'user');
    this.data = path.join(root, 'data');
    this.job = path.join(this.data, 'job');
    fs.mkdirSync(this.user, { recursive: true });
    fs.mkdirSync(this.job, { recursive: true });
    writeFiles(this.user, files);
    for (const name of Object.keys(files)) fs.utimesSync(this.at(name), LONG_AGO, LONG_AGO);
  }

  at(name: string): string {
    return path.join(this.user, name);
  }

  known(name: string): KnownFile {
    return { location: this.at(name), stamp: stampOf(fs.statSync(this.at(name))) };
  }

  result(content: string | Uint8Array): string {
    const location = path.join(this.job, `result-${this.results++}`);
    fs.writeFileSync(location, content);
    return location;
  }

  replace(name: string, content: string | Uint8Array, to?: string): Change {
    return { kind: 'replace', file: this.known(name), content: this.result(content), to: to && this.at(to) };
  }

  create(name: string, content: string): Change {
    return { kind: 'create', to: this.at(name), content: this.result(content) };
  }

  copy(name: string, to: string): Change {
    return { kind: 'create', to: this.at(to), content: this.at(name), like: this.at(name) };
  }

  move(name: string, to: string): Change {
    return { kind: 'move', file: this.known(name), to: this.at(to) };
  }

  moveFolder(name: string, to: string): Change {
    return { kind: 'folder', location: this.at(name), to: this.at(to) };
  }

  trash(name: string): Change {
    return { kind: 'trash', file: this.known(name) };
  }

  apply(...changes: Change[]): Promise<void> {
    return applyChanges(setOf(...changes), this.job, NO_PROGRESS);
  }

  undo(): Promise<void> {
    return undoChanges(this.job, NO_PROGRESS);
  }

  /** Every name below the person's folder, empty folders too, with each file's bytes, permissions and time. */
  everything(): Record<string, string> {
    const describe = (name: string): string => {
      const stats = fs.lstatSync(this.at(name));
      if (!stats.isFile()) return 'folder';
      return `${stats.mode.toString(8)} ${Math.round(stats.mtimeMs)} ${asBytes(fs.readFileSync(this.at(name)))}`;
    };
    const names = fs.readdirSync(this.user, { recursive: true, encoding: 'utf8' });
    return Object.fromEntries(names.map((name) => [name, describe(name)]));
  }
}

export const setOf = (...changes: Change[]): ChangeSet => ({ changes, inputs: [], whenTaken: 'source-changed' });

/** Matches an error or a recovery whose problem has this code and these words. */
export const refused = (code: ProblemCode, words = ''): object => ({
  problem: { code, message: expect.stringContaining(words) },
});
