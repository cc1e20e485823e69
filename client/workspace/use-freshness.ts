import { useEffect, useEffectEvent } from 'react';
import type { Freshness, Job } from '../../shared/api/jobs.ts';
import { call, hasCode } from '../api/request.ts';
import { forgetFiles } from '../api/sources.ts';
import type { Told } from '../finish/told.ts';
import type { LiveJob } from './use-live-job.ts';

/** A preview of less than this can be tried again unasked. */
const QUICK_BYTES = 64e6;

async function changeSince({ id }: Job): Promise<string | undefined> {
  try {
    return (await call<Freshness>(`jobs/${id}/freshness`)).change;
  } catch (error) {
    if (hasCode(error, 'not-found')) return 'This preview was changed in another window.';
    if (hasCode(error, 'not-ready')) return (error as Error).message;
    throw error;
  }
}

/** Lets the page look whether its preview still holds, and make it again if not. */
export interface FreshnessCheck {
  /** How the files differ from those of the preview, if they do. */
  findChange(): Promise<string | undefined>;
  onOutdated(change: string): void;
}

interface Watched {
  preview: LiveJob;
  listing: LiveJob;
  /** A preview from before a reload. */
  adoptedId: string | undefined;
  tell(told: Told): void;
}

/** Checks after a reload, and whenever the person comes back from another window, where files get edited. */
export function useFreshness({ preview, listing, adoptedId, tell }: Watched): FreshnessCheck {
  const job = [preview.current, listing.current].find((each) => each?.state === 'ready');
  const findChange = async (): Promise<string | undefined> => job && changeSince(job);
  const refresh = (): void => {
    preview.refresh();
    listing.refresh();
    forgetFiles();
  };
  const onOutdated = (change: string): void => {
    tell({ tone: 'warning', text: `${change} The preview now shows the files as they are, so look at it again.` });
    refresh();
  };
  const check = useEffectEvent(() => {
    // A failed preview has no plan to hold the files against, and the person may just have mended its cause.
    const hasFailed = [preview, listing].some(({ current }) => current?.state === 'failed');
    if (hasFailed && (listing.shown?.summary?.selected.bytes ?? 0) < QUICK_BYTES) refresh();
    // A check that fails here is made again before any download, where its failure is shown.
    else
      findChange().then(
        (change) => change && onOutdated(change),
        () => undefined,
      );
  });
  const isAdopted = preview.current?.id === adoptedId && ['ready', 'failed'].includes(preview.current?.state ?? '');
  useEffect(() => void (isAdopted && check()), [isAdopted]);
  useEffect(() => {
    const stop = new AbortController();
    window.addEventListener('focus', () => check(), stop);
    document.addEventListener('visibilitychange', () => document.hidden || check(), stop);
    return () => stop.abort();
  }, []);
  return { findChange, onOutdated };
}
