import { on } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { ProblemError } from '../../../../shared/problems.ts';
import { factsOf } from '../../../../shared/steps/index.ts';
import type { StepOutcome } from '../../../engine/stage.ts';
import type { Input } from '../../../steps/input.ts';
import { listsOf } from '../../../steps/lists/recipe-lists.ts';
import { sumOf } from '../../../work/arrays.ts';
import { helperThread, usableCores } from '../../../work/helper-thread.ts';
import { Paused } from '../../../work/pattern-limit.ts';
import type { Progress } from '../../../work/progress.ts';
import type { PlannedFile } from '../../planned-file.ts';
import type { Planning } from '../planning.ts';
import { bytesOfInputs, bytesOfWorkbooks } from '../run-steps.ts';
import type { PlannedShare, ShareMessage, ShareOrder } from './messages.ts';

const MB = 2 ** 20;
/** A smaller share is done in about the time that a thread takes to start. */
const LEAST_SHARE_BYTES = 24 * MB;
/** Opening and recording a file take as long as reading this much of it. */
const FILE_WEIGHT = 64 * 1024;
const LEAST_MEMORY_BYTES = 128 * MB;
/** What a thread takes beyond its budget. */
const THREAD_BYTES = 48 * MB;

const weightOf = (input: Input): number => input.stamp.size + FILE_WEIGHT;

function threadsFor({ recipe, lists, budget, firstBytes }: Planning, inputs: Input[]): number {
  const { steps, keep } = recipe;
  const areApart = steps.every((step) => factsOf(step).worksAlone?.(step)) && !keep?.length;
  const [first] = steps;
  const readsAll = first && firstBytes === undefined && !(first.op === 'truncate' && first.from === 'start');
  if (!areApart || !readsAll || bytesOfWorkbooks(inputs) > 0) return 1;
  // Each thread reads the lists for itself.
  const listBytes = sumOf(listsOf(recipe), (list) => lists.fileOf(list)?.stamp.size ?? 0);
  const worthwhile = sumOf(inputs, weightOf) / Math.max(LEAST_SHARE_BYTES, listBytes * 8);
  const affordable = budget.available / (Math.max(LEAST_MEMORY_BYTES, listBytes * 4) + THREAD_BYTES);
  return Math.max(1, Math.floor(Math.min(usableCores(), inputs.length, worthwhile, affordable)));
}

/** Neighbours stay together, so that the plan's order is that of the shares. */
function dealt(inputs: Input[], threads: number): Input[][] {
  const shares: Input[][] = Array.from({ length: threads }, () => []);
  const each = sumOf(inputs, weightOf) / threads;
  let before = 0;
  for (const input of inputs) {
    shares[Math.floor((before + weightOf(input) / 2) / each)].push(input);
    before += weightOf(input);
  }
  return shares.filter((share) => share.length > 0);
}

async function resultOf(thread: Worker, progress: Progress): Promise<PlannedShare> {
  for await (const [message] of on(thread, 'message') as AsyncIterable<[ShareMessage]>) {
    if ('planned' in message) return message.planned;
    if ('problem' in message) throw ProblemError.from(message.problem);
    if ('isPaused' in message) throw new Paused();
    progress.advance(message.advanced);
  }
  throw new Error('A thread ended without its share of the plan.');
}

function joinOutcome(own: StepOutcome, other: StepOutcome): void {
  own.list ??= other.list;
  own.notes ??= other.notes;
  if (other.slips) own.slips = { ...own.slips, ...other.slips };
  for (const [number, label] of other.labels?.entries() ?? []) if (own.labels) own.labels[number] ??= label;
}

/** Gives files to the other cores, where the steps treat each file by itself and there is enough to do. */
export class Shares {
  /** The first of the inputs, which are left to this thread. */
  readonly own: Input[];
  readonly #threads: Worker[] = [];
  readonly #results: Promise<PlannedShare>[] = [];
  readonly #giveBack: () => void;

  /** Call `end` when done. */
  constructor(planning: Planning, inputs: Input[]) {
    const { recipe, sourceFolder, reach, hashMask, budget, progress, scratch, kept } = planning;
    const threads = threadsFor(planning, inputs);
    const [own, ...others] = threads > 1 ? dealt(inputs, threads) : [inputs];
    const eachBytes = Math.floor((budget.available - others.length * THREAD_BYTES) / (others.length + 1));
    const lentBytes = others.length * (eachBytes + THREAD_BYTES);
    budget.take(lentBytes);
    this.#giveBack = () => budget.giveBack(lentBytes);
    this.own = own;
    let firstNumber = own.length;
    for (const share of others) {
      const progressBytes = bytesOfInputs(share) * recipe.steps.length;
      const places = { scratchFolder: scratch.newFile('share'), planFolder: kept.folder };
      const given = { inputs: share, firstNumber, memoryBytes: eachBytes, progressBytes, ...places };
      const thread = helperThread('share-thread', {
        recipe,
        sourceFolder,
        reach,
        hashMask,
        ...given,
      } satisfies ShareOrder);
      const result = resultOf(thread, progress);
      // It may fail before anyone waits for it.
      result.catch(() => {});
      progress.expect(progressBytes);
      this.#threads.push(thread);
      this.#results.push(result);
      firstNumber += share.length;
    }
  }

  /** Waits for the other threads, adds what their steps said to `steps`, and gives their files in order. */
  async join(steps: StepOutcome[]): Promise<PlannedFile[]> {
    const shares = await Promise.all(this.#results);
    for (const share of shares)
      for (const [index, outcome] of share.steps.entries()) joinOutcome(steps[index], outcome);
    return shares.flatMap((share) => share.files);
  }

  async end(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.terminate()));
    this.#giveBack();
  }
}
