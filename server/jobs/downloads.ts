import fs from 'node:fs';
import path from 'node:path';
import type { Readable } from 'node:stream';
import type { DownloadQuery } from '../../shared/api/plans.ts';
import { safeName } from '../names/checks.ts';
import { sumOf } from '../work/arrays.ts';
import { diskProblem } from '../work/disk-problems.ts';
import { removeFolder } from '../work/folders.ts';
import { noteChore } from './chores.ts';
import { placeOf } from './plan-place.ts';
import { notReady } from './refusals.ts';
import type { Workshop } from './workshop.ts';
import { zipOf } from './zip/archive.ts';

export type DownloadRequest = ({ what: 'download' } & DownloadQuery) | { what: keyof typeof REPORT_NAMES };

interface Content {
  name: string;
  /** Unknown for a ZIP. */
  bytes?: number;
  /** How many cells got a `'`, so that no spreadsheet runs them. */
  guarded?: number;
  open(): Readable;
}

/** A file that is ready to be sent. */
export interface Download extends Content {
  /** Frees what was made for it. */
  discard(): Promise<void>;
}

const REPORT_NAMES = { removed: 'removed rows', flagged: 'rows to check', report: 'report', groups: 'near matches' };

async function oneFile(name: string, location: string): Promise<Content> {
  const { size } = await fs.promises.stat(location).catch((error: unknown) => {
    throw diskProblem(error, name, 'read');
  });
  return { name, bytes: size, open: () => fs.createReadStream(location) };
}

/** Does all that could fail, such as converting, before the first byte is sent. */
export async function prepareDownload(
  { store, threads }: Workshop,
  id: string,
  request: DownloadRequest,
  signal?: AbortSignal,
): Promise<Download> {
  const record = store.history.read(id);
  const { state, summary, sourceName, downloaded } = record;
  if (!summary || state === 'applying' || state === 'undoing') throw notReady(state, 'downloaded');
  const plan = placeOf(store.history, record);
  const title = safeName(sourceName);
  const place = store.presence.newPlace('download');
  const discard = (): Promise<void> => removeFolder(place);
  try {
    if (request.what !== 'download') {
      const standing = { state, mode: record.applied?.mode, changed: record.changed };
      const guarded = await threads.slow.run(request.what, { ...plan, standing, target: place }, { signal });
      return {
        ...(await oneFile(`${title} (${REPORT_NAMES[request.what]}).csv`, place)),
        guarded: guarded || undefined,
        discard,
      };
    }
    const { path: only, typed, delimiter, encoding, mark } = request;
    const write = delimiter || encoding ? { delimiter, encoding, mark } : undefined;
    const format = request.format ?? (write && 'csv');
    const input = {
      ...plan,
      format,
      typed,
      write,
      folder: place,
      dataFolder: store.dataFolder,
      checkSources: state === 'ready',
    };
    let content: Content;
    if (only === undefined) {
      const files = await threads.slow.run('results', input, { signal });
      content = {
        name: `${title} (results).zip`,
        guarded: sumOf(files, (file) => file.guarded ?? 0),
        open: () => zipOf(files),
      };
    } else {
      const file = await (format ? threads.slow : threads.quick).run('result', { ...input, only }, { signal });
      content = { ...(await oneFile(path.basename(file.path), file.location)), guarded: file.guarded };
    }
    if (state === 'ready') await noteChore({ store, threads }, record, only);
    if (!downloaded) await store.history.update(id, () => ({ downloaded: true }));
    return { ...content, discard };
  } catch (error) {
    await discard();
    throw error;
  }
}
