import type { HistoryPage, HistoryQuery, Job, JobEvent } from '../../shared/api/jobs.ts';
import { ProblemError } from '../../shared/problems.ts';
import { isBusy, isPreview, keptUntil } from '../stored/expiry.ts';
import type { JobRecord } from '../stored/history.ts';
import { readSettings } from '../stored/settings.ts';
import { orProblem } from '../stored/stored-file.ts';
import { sumOf } from '../work/arrays.ts';
import type { Workshop } from './workshop.ts';

export function eventOf({ activities }: Workshop, { id, state, summary }: JobRecord): JobEvent {
  const progress = isBusy(state) ? activities.of(id)?.meter.read() : undefined;
  const bytes = isBusy(state) ? 0 : (summary?.selected.bytes ?? 0);
  return { state, bytesDone: bytes, bytesTotal: bytes, ...progress };
}

export function jobOf(workshop: Workshop, record: JobRecord): Job {
  const { history, dataFolder } = workshop.store;
  const { id, error, source, sourceName, createdAt, caution, downloaded } = record;
  const summary =
    caution && record.summary ? { ...record.summary, notes: [caution, ...record.summary.notes] } : record.summary;
  const undoUntil = (): string => keptUntil(record, readSettings(dataFolder).settings.keepDays).toISOString();
  const applied =
    record.applied && record.state !== 'applying' ? { ...record.applied, undoUntil: undoUntil() } : undefined;
  const recipe = history.recipeOf(id);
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
    chore: record.chore,
    changed: record.state === 'undone' ? record.changed : undefined,
  };
}

const isAbandoned = (record: JobRecord): boolean => isPreview(record) && !isBusy(record.state) && !record.error;

export async function historyPage(workshop: Workshop, page: HistoryQuery): Promise<HistoryPage> {
  const { history, uploads } = workshop.store;
  const { records, unreadable } = await history.list();
  const jobs = records.filter((record) => record.hasSteps);
  const shown = page.previews === 'latest' ? jobs.filter((record, at) => at === 0 || !isAbandoned(record)) : jobs;
  const items: HistoryPage['items'] = [];
  for (const record of shown.slice(page.offset, page.offset + page.limit)) {
    const job = orProblem(() => jobOf(workshop, record));
    if (!(job instanceof ProblemError)) items.push({ ...job, bytesUsed: record.bytesUsed });
    else if (job.problem.code !== 'not-found') {
      unreadable.push({ id: record.id, folder: history.folderOf(record.id), problem: job.problem });
    }
  }
  const uploadBytes = sumOf(await uploads.list(), ({ bytes }) => bytes);
  return {
    total: shown.length,
    items,
    bytesUsed: sumOf(records, (record) => record.bytesUsed) + uploadBytes,
    unreadable,
  };
}
