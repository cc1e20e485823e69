import { changedFileLine } from '../../shared/changed-files.ts';
import { JobCommand, type JobOptions } from './job-command.ts';

export interface UndoOptions extends JobOptions {
  skipChanged?: boolean;
}

export function undo(id: string, options: UndoOptions): Promise<void> {
  const command = new JobCommand(options);
  return command.carryOut(async () => {
    const jobs = await command.jobs();
    command.job = await jobs.get(id);
    command.throwIfStopped();
    await jobs.undo(id, { skipChanged: options.skipChanged });
    const { changed } = await command.follow(jobs, id, 'undone');
    for (const file of changed?.items ?? []) command.say(changedFileLine(file));
    command.say(`Job ${id} is undone${changed?.left ? `, but for ${changed.left} of its files` : ''}.`);
  });
}
