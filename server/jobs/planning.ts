import path from 'node:path';
import type { Chore } from '../../shared/api/chores.ts';
import type { JobRequest } from '../../shared/api/jobs.ts';
import { ProblemError } from '../../shared/problems.ts';
import { sourceFolder } from '../sources/paths.ts';
import { isPreview } from '../stored/expiry.ts';
import { type JobRecord, newJobId } from '../stored/history.ts';
import { orProblem } from '../stored/stored-file.ts';
import { uploadedLists } from '../stored/uploaded-lists.ts';
import { removeFolder } from '../work/folders.ts';
import type { Controls } from './activities.ts';
import { countLater } from './counting.ts';
import { problemOf } from './failures.ts';
import { planFolder } from './plan-place.ts';
import { recoverSource } from './recovery.ts';
import type { Workshop } from './workshop.ts';

function newRecord({ reach, store }: Workshop, { source, recipe }: JobRequest): JobRecord {
  const folder = sourceFolder(reach, source);
  const createdAt = new Date().toISOString();
  const uploads = [...('upload' in source ? [source] : []), ...uploadedLists(recipe)].map(({ upload }) => upload);
  return {
    id: newJobId(createdAt),
    state: 'running',
    source: 'upload' in source ? source : { folder },
    sourceName:
      'upload' in source
        ? (store.uploads.labelOf(source.upload)?.name ?? 'Dropped files')
        : path.basename(folder) || folder,
    createdAt,
    owner: store.presence.owner,
    downloaded: false,
    hasSteps: recipe.steps.length > 0,
    uploads: [...new Set(uploads)],
    bytesUsed: 0,
  };
}

/** A recipe from another computer, or an old exported one, may name a list that was dropped long ago. */
function checkUploadedLists({ reach }: Workshop, { recipe }: JobRequest): void {
  for (const { upload, path: name } of uploadedLists(recipe)) {
    if (orProblem(() => sourceFolder(reach, { upload })) instanceof ProblemError) {
      throw new ProblemError('missing-list', `The list “${name}” is no longer here. Choose it again.`);
    }
  }
}

/** Editing a chore's preview makes a new one, which is the chore's too. */
function inheritedChore({ store }: Workshop, { source }: JobRecord, supersedes?: string): Chore | undefined {
  const earlier = supersedes === undefined ? undefined : orProblem(() => store.history.read(supersedes));
  const chore = earlier instanceof ProblemError ? undefined : earlier?.chore;
  return 'folder' in source && source.folder === chore?.folder ? chore : undefined;
}

async function removePreview(workshop: Workshop, id: string): Promise<void> {
  try {
    await workshop.counts.of(id)?.stop();
    await workshop.store.history.remove(id, (record) => isPreview(record) && record.state !== 'running');
  } catch (error) {
    // It is gone already, or in use and will expire. Neither is the new job's concern.
    if (!(error instanceof ProblemError)) throw error;
  }
}

async function plan(workshop: Workshop, id: string, request: JobRequest, controls: Controls): Promise<void> {
  const { store, threads } = workshop;
  const job = store.history.folderOf(id);
  let record: JobRecord;
  try {
    checkUploadedLists(workshop, request);
    const caution = await recoverSource(workshop, store.history.read(id).source, controls.signal);
    const planned = await threads.plan({ job, source: request.source, recipe: request.recipe }, controls);
    controls.signal.throwIfAborted();
    record = await store.history.update(id, () => ({ state: 'ready', caution, ...planned }));
  } catch (error) {
    const ending: Partial<JobRecord> = controls.signal.aborted
      ? { state: 'cancelled' }
      : { state: 'failed', error: problemOf(error) };
    // First, since a full disk may be why it failed.
    await removeFolder(planFolder(job));
    record = await store.history.conclude(id, ending);
  }
  countLater(workshop, record);
}

/** Records a job and sets it going. */
export async function startJob(workshop: Workshop, request: JobRequest, chore?: Chore): Promise<string> {
  const { activities, store } = workshop;
  const { supersedes } = request;
  const record = newRecord(workshop, request);
  record.chore = chore ?? inheritedChore(workshop, record, supersedes);
  activities.checkRoom();
  const earlier = supersedes === undefined ? undefined : activities.of(supersedes);
  const laneFreed = earlier?.state === 'running' ? earlier.stop() : undefined;
  const added = store.history.add(record, request.recipe);
  // It begins before it is on disk, so that jobs posted together count against the limit.
  activities.begin(record.id, 'running', async (controls) => {
    await added;
    // The earlier preview's lane holds the lists that this one is likely to need.
    await laneFreed;
    const removed = supersedes !== undefined && removePreview(workshop, supersedes).catch(problemOf);
    await plan(workshop, record.id, request, controls);
    await removed;
  });
  await added;
  return record.id;
}
