import { collectAfterRow, collectNowAndThen } from '../garbage.ts';
import { Spool } from '../spool.ts';
import { Column } from './columns.ts';
import { LineReader, LineWriter } from './lines.ts';

/** Outdated lines are dropped once there are this many for each that is in use. */
const MOST_OUTDATED = 2;
const FEW_LINES = 1000;

interface Log {
  spool: Spool;
  writer: LineWriter;
  reader: LineReader;
  /** The halves of each line's position. The upper takes no memory while it is 0. */
  lower: Column;
  upper: Column;
}

function write({ writer, lower, upper }: Log, number: number, text: string): void {
  const position = writer.add(text);
  lower.set(number, position | 0);
  upper.set(number, Math.floor(position / 2 ** 32));
}

/** Numbered lines of text in a scratch file. Memory holds only where each one lies. */
export class DiskTexts {
  readonly #newFile: () => string;
  #log: Log;
  #length = 0;
  #written = 0;

  constructor(newFile: () => string) {
    this.#newFile = newFile;
    this.#log = this.#newLog();
  }

  at(number: number): string {
    collectNowAndThen();
    const { writer, reader, lower, upper } = this.#log;
    const position = upper.at(number) * 2 ** 32 + (lower.at(number) >>> 0);
    return writer.waitingAt(position) ?? (reader.lineAt(position) as string);
  }

  /** Replaces a line, or adds one after the last. */
  set(number: number, text: string): void {
    collectNowAndThen();
    write(this.#log, number, text);
    collectAfterRow(text.length);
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
      lower: new Column(),
      upper: new Column(),
    };
  }

  #compact(): void {
    const log = this.#newLog();
    let unused = log;
    try {
      for (let number = 0; number < this.#length; number++) write(log, number, this.at(number));
      [unused, this.#log, this.#written] = [this.#log, log, this.#length];
    } finally {
      unused.spool.remove();
    }
  }
}
