import fs from 'node:fs';
import path from 'node:path';
import type { Readable } from 'node:stream';
import type { DownloadQuery } from '../../shared/api/plans.ts';
import { ProblemError } from '../../shared/problems.ts';
import { safeName } from '../names/checks.ts';
import { diskProblem } from '../work/disk-problems.ts';
import { removeFolder } from '../work/folders.ts';
import { notReady } from './refusals.ts';
import type { Workshop } from './workshop.ts';
import { type ResultFile, zipOf } from './zip.ts';

export type DownloadRequest = ({ what: 'download' } & DownloadQuery) | { what: 'removed' | 'report' };

interface Content {
  name: string;
  /** Unknown for a ZIP. */
  bytes?: number;
  open(): Readable;
}

/** A file that is ready to be sent. */
export interface Download extends Content {
  /** Frees what was made for it. */
  discard(): Promise<void>;
}

const REPORT_NAMES = { removed: 'removed rows', report: 'report' };

async function oneFile(name: string, location: string): Promise<Content> {
  const { size } = await fs.promises.stat(location).catch((error: unknown) => {
    throw diskProblem(error, name, 'read');
  });
  return { name, bytes: size, open: () => fs.createReadStream(location) };
}

function contentOf(files: ResultFile[], only: string | undefined, title: string): Content | Promise<Content> {
  if (only === undefined) return { name: `${title} (results).zip`, open: () => zipOf(files) };
  if (files.length === 1) return oneFile(path.basename(files[0].path), files[0].location);
  throw new ProblemError('not-found', `This job has no result for “${only}”. Choose a file from its preview.`);
}

/** Does all that could fail, such as converting, before the first byte is sent. */
export async function prepareDownload(
  { store, threads }: Workshop,
  id: string,
  request: DownloadRequest,
  signal?: AbortSignal,
): Promise<Download> {
  const { state, summary, sourceName, downloaded } = store.history.read(id);
  if (!summary || state === 'applying' || state === 'undoing') throw notReady(state, 'downloaded');
  const job = store.history.folderOf(id);
  const title = safeName(sourceName);
  const place = store.presence.newPlace('download');
  const discard = (): Promise<void> => removeFolder(place);
  try {
    if (request.what !== 'download') {
      await threads.slow.run(request.what, { job, target: place }, { signal });
      return { ...(await oneFile(`${title} (${REPORT_NAMES[request.what]}).csv`, place)), discard };
    }
    const { path: only, format } = request;
    const files = await (format ? threads.slow : threads.quick).run(
      'results',
      { job, only, format, folder: place },
      { signal },
    );
    const content = await contentOf(files, only, title);
    if (!downloaded) await store.history.update(id, () => ({ downloaded: true }));
    return { ...content, discard };
  } catch (error) {
    await discard();
    throw error;
  }
}
