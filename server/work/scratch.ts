import fs from 'node:fs';
import path from 'node:path';

/** A folder that hands out fresh file names. */
export class Scratch {
  readonly folder: string;
  #count = 0;

  constructor(folder: string) {
    this.folder = folder;
  }

  newFile(label: string): string {
    if (this.#count === 0) fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    return path.join(this.folder, `${++this.#count}-${label}`);
  }

  remove(): void {
    fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
