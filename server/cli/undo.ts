import { JobCommand, type JobOptions } from './job-command.ts';

export function undo(id: string, options: JobOptions): Promise<void> {
  const command = new JobCommand(options);
  return command.carryOut(async () => {
    const jobs = await command.jobs();
    command.job = await jobs.get(id);
    command.throwIfStopped();
    await jobs.undo(id);
    await command.follow(jobs, id, 'undone');
    command.say(`Job ${id} is undone.`);
  });
}
