import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { removeFolderSync } from './folders.ts';

/** A folder that hands out fresh file names. */
export class Scratch {
  readonly folder: string;
  readonly #prefix: string;
  #count = 0;

  /** With different prefixes, several can share a folder. */
  constructor(folder: string, prefix = '') {
    this.folder = folder;
    this.#prefix = prefix;
  }

  newFile(label: string): string {
    if (this.#count === 0) fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    return path.join(this.folder, `${this.#prefix}${++this.#count}-${label}`);
  }

  remove(): void {
    if (this.#count === 0) return;
    removeFolderSync(this.folder);
  }
}

/** Does work with a scratch folder of its own below `parent`, and removes it afterwards. */
export async function withScratch<Result>(
  parent: string,
  work: (scratch: Scratch) => Promise<Result>,
): Promise<Result> {
  const scratch = new Scratch(path.join(parent, randomUUID()));
  try {
    return await work(scratch);
  } finally {
    scratch.remove();
  }
}
