import type { JobEvent } from '../../../shared/api/jobs.ts';
import type { Progress } from '../../work/progress.ts';

const [DONE, TOTAL] = [0, 1];
const [CANCELLED, PARTIAL, TEXT_BYTES] = [0, 1, 2];
const FLAGS_AT = 16;
const TEXT_AT = 32;
const METER_BYTES = 1024;
const encoder = new TextEncoder();

export class Cancelled extends Error {}

/**
 * A task's progress and its cancel flag, in memory that two threads share. A busy worker never turns its event loop,
 * so messages would not reach it.
 */
export class Meter implements Progress {
  readonly memory: SharedArrayBuffer;
  readonly #bytes: Float64Array;
  readonly #flags: Int32Array;
  readonly #text: Uint8Array;

  constructor(memory: SharedArrayBuffer = new SharedArrayBuffer(METER_BYTES)) {
    this.memory = memory;
    this.#bytes = new Float64Array(memory, 0, 2);
    this.#flags = new Int32Array(memory, FLAGS_AT, 3);
    this.#text = new Uint8Array(memory, TEXT_AT);
  }

  expect(bytes: number): void {
    this.#bytes[TOTAL] += bytes;
  }

  advance(bytes: number): void {
    this.#bytes[DONE] += bytes;
    if (Atomics.load(this.#flags, CANCELLED)) throw new Cancelled('The job was cancelled.');
  }

  describe(activity: string): void {
    Atomics.store(this.#flags, TEXT_BYTES, encoder.encodeInto(activity, this.#text).written);
  }

  markPartial(): void {
    Atomics.store(this.#flags, PARTIAL, 1);
  }

  cancel(): void {
    Atomics.store(this.#flags, CANCELLED, 1);
  }

  read(): Omit<JobEvent, 'state'> {
    const [done, total] = this.#bytes;
    const activity = Buffer.from(this.#text.subarray(0, Atomics.load(this.#flags, TEXT_BYTES))).toString();
    return {
      bytesDone: Math.min(done, total),
      bytesTotal: total,
      ...(activity && { activity }),
      ...(Atomics.load(this.#flags, PARTIAL) === 1 && { partial: true }),
    };
  }
}
