import { longerThan } from '../arrays.ts';
import { Spool } from '../spool.ts';
import { LineReader, LineWriter } from './lines.ts';

/** Outdated lines are dropped once there are this many for each that is in use. */
const MOST_OUTDATED = 2;
const FEW_LINES = 1000;

interface Log {
  spool: Spool;
  writer: LineWriter;
  reader: LineReader;
}

/** Numbered lines of text in a scratch file. Memory holds only where each one lies. */
export class DiskTexts {
  readonly #newFile: () => string;
  #log: Log;
  #positions: Float64Array = new Float64Array(0);
  #length = 0;
  #written = 0;

  constructor(newFile: () => string) {
    this.#newFile = newFile;
    this.#log = this.#newLog();
  }

  at(number: number): string {
    const position = this.#positions[number];
    return this.#log.writer.waitingAt(position) ?? (this.#log.reader.lineAt(position) as string);
  }

  /** Replaces a line, or adds one after the last. */
  set(number: number, text: string): void {
    this.#positions = longerThan(this.#positions, number);
    this.#positions[number] = this.#log.writer.add(text);
    this.#length = Math.max(this.#length, number + 1);
    if (++this.#written > this.#length * (MOST_OUTDATED + 1) + FEW_LINES) this.#compact();
  }

  remove(): void {
    this.#log.spool.remove();
  }

  #newLog(): Log {
    const spool = new Spool(this.#newFile);
    return {
      spool,
      writer: new LineWriter((bytes) => spool.append(bytes)),
      reader: new LineReader((into, position) => spool.readAt(into, position)),
    };
  }

  #compact(): void {
    const log = this.#newLog();
    let unused = log;
    try {
      this.#positions = Float64Array.from({ length: this.#length }, (_, number) => log.writer.add(this.at(number)));
      [unused, this.#log, this.#written] = [this.#log, log, this.#length];
    } finally {
      unused.spool.remove();
    }
  }
}
