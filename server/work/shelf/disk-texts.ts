import { longerThan } from '../arrays.ts';
import { collectNowAndThen } from '../garbage.ts';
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
  /** Of 32 bits until the file outgrows those. */
  #positions: Uint32Array | Float64Array = new Uint32Array(0);
  #length = 0;
  #written = 0;

  constructor(newFile: () => string) {
    this.#newFile = newFile;
    this.#log = this.#newLog();
  }

  at(number: number): string {
    collectNowAndThen();
    const position = this.#positions[number];
    return this.#log.writer.waitingAt(position) ?? (this.#log.reader.lineAt(position) as string);
  }

  /** Replaces a line, or adds one after the last. */
  set(number: number, text: string): void {
    collectNowAndThen();
    const position = this.#log.writer.add(text);
    if (this.#log.writer.size >= 2 ** 32 && this.#positions instanceof Uint32Array)
      this.#positions = Float64Array.from(this.#positions);
    this.#positions = longerThan(this.#positions, number);
    this.#positions[number] = position;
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

  /** The new file is shorter than the old, so its positions fit where those did. */
  #compact(): void {
    const log = this.#newLog();
    let unused = log;
    try {
      this.#positions = this.#positions.subarray(0, this.#length).map((_, number) => log.writer.add(this.at(number)));
      [unused, this.#log, this.#written] = [this.#log, log, this.#length];
    } finally {
      unused.spool.remove();
    }
  }
}
