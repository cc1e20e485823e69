import { factsOf } from '../../shared/steps/index.ts';
import type { Progress } from '../work/progress.ts';
import { Pass } from './pass.ts';
import type { Stage, StepOutcome } from './stage.ts';
import { draftOptions, FileInStep, type Running } from './step-file.ts';
import { bytesOfTables, eachFile, failIfBlocked, type WorkingFile } from './working-file.ts';

/** A row step that is yet to run. */
export interface Waiting extends Running {
  /** Asked for when the step's turn comes, so that its list is read no sooner. */
  stage(): Stage | Promise<Stage>;
  /** Gets what the step has to say, once it has run. */
  onDone(outcome: StepOutcome): void;
}

interface Begun<Kind extends Stage['kind'] = Stage['kind']> {
  running: Waiting;
  stage: Stage & { kind: Kind };
}

const soundAmong = (files: WorkingFile[]): WorkingFile[] => files.filter((file) => !file.problem);

/** Steps that share a pass move on together. */
const together = (all: Progress[]): Progress => ({
  expect: (bytes) => all.forEach((each) => void each.expect(bytes)),
  advance: (bytes) => all.forEach((each) => void each.advance(bytes)),
  describe: (activity) => all[0].describe(activity),
});

async function runShared(sharing: Begun<'map' | 'sieve'>[], files: WorkingFile[]): Promise<void> {
  const progress = together(sharing.map(({ running }) => running.progress));
  progress.expect(bytesOfTables(soundAmong(files)));
  await eachFile(files, async (file) => {
    const pass = new Pass(file);
    for (const { running, stage } of sharing) {
      const seen = new FileInStep(file, running, pass);
      pass.add(
        stage.kind === 'map'
          ? seen.mapLink(pass, await stage.open(seen))
          : seen.sieveLink(pass, await stage.open(seen)),
      );
    }
    await pass.run(draftOptions(file, { ...sharing[sharing.length - 1].running, progress }));
  });
}

async function runWhole({ running, stage }: Begun<'whole'>, files: WorkingFile[]): Promise<void> {
  const sound = soundAmong(files);
  const isJoint = factsOf(running.step).needsEveryFile?.(running.step) === true;
  if (isJoint) failIfBlocked(files);
  // Running out of memory means reading the finished files again.
  const keepsOrigins = running.keepsOrigins || stage.rereads || (isJoint && sound.length > 1);
  running.progress.expect(bytesOfTables(sound) * stage.passes);
  await stage.run(sound.map((file) => new FileInStep(file, { ...running, keepsOrigins })));
}

/** Runs row steps in their order over all the files. A bad file blocks only itself, unless a step needs every file. */
export async function runStages(steps: Waiting[], files: WorkingFile[]): Promise<void> {
  const begun: Begun[] = [];
  async function finish(count: number): Promise<void> {
    const next = begun.slice(0, count);
    if (count === 0) return;
    if (next[0].stage.kind === 'whole') await runWhole(next[0] as Begun<'whole'>, files);
    else await runShared(next as Begun<'map' | 'sieve'>[], files);
    for (const { running, stage } of next) running.onDone(stage.outcome?.() ?? {});
    for (const { stage } of begun.splice(0, count)) stage.release?.();
  }
  try {
    for (const running of steps) {
      const stage = await running.stage();
      begun.push({ running, stage });
      if (stage.kind !== 'whole') continue;
      await finish(begun.length - 1);
      await finish(1);
    }
    await finish(begun.length);
  } finally {
    for (const { stage } of begun) stage.release?.();
  }
}
