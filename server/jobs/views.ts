import type { HistoryPage, Job, JobEvent } from '../../shared/api/jobs.ts';
import { ProblemError } from '../../shared/problems.ts';
import { isBusy, keptUntil } from '../stored/expiry.ts';
import type { JobRecord } from '../stored/history.ts';
import { readSettings } from '../stored/settings.ts';
import { asProblem } from '../stored/stored-file.ts';
import type { Workshop } from './workshop.ts';

export function eventOf({ activities }: Workshop, { id, state, summary }: JobRecord): JobEvent {
  const progress = isBusy(state) ? activities.of(id)?.meter.read() : undefined;
  const bytes = isBusy(state) ? 0 : (summary?.selected.bytes ?? 0);
  return { state, bytesDone: bytes, bytesTotal: bytes, ...progress };
}

export async function jobOf(workshop: Workshop, record: JobRecord): Promise<Job> {
  const { history, dataFolder } = workshop.store;
  const { id, error, source, sourceName, createdAt, summary, downloaded } = record;
  const undoUntil = (): string => keptUntil(record, readSettings(dataFolder).settings.keepDays).toISOString();
  const applied =
    record.applied && record.state !== 'applying' ? { ...record.applied, undoUntil: undoUntil() } : undefined;
  const recipe = await history.recipeOf(id);
  return {
    id,
    ...eventOf(workshop, record),
    error,
    source,
    sourceName,
    recipe,
    createdAt,
    summary,
    downloaded,
    applied,
  };
}

const sumOf = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0);

export async function historyPage(workshop: Workshop, page: { offset: number; limit: number }): Promise<HistoryPage> {
  const { history, uploads } = workshop.store;
  const { records, unreadable } = await history.list();
  const shown = records.filter((record) => record.hasSteps);
  const items: HistoryPage['items'] = [];
  for (const record of shown.slice(page.offset, page.offset + page.limit)) {
    const job = await jobOf(workshop, record).catch(asProblem);
    if (!(job instanceof ProblemError)) items.push({ ...job, bytesUsed: record.bytesUsed });
    else if (job.problem.code !== 'not-found') {
      unreadable.push({ id: record.id, folder: history.folderOf(record.id), problem: job.problem });
    }
  }
  const uploadBytes = sumOf((await uploads.list()).map(({ bytes }) => bytes));
  return {
    total: shown.length,
    items,
    bytesUsed: sumOf(records.map((record) => record.bytesUsed)) + uploadBytes,
    unreadable,
  };
}
