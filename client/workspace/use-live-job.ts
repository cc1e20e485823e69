import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import type { Source } from '../../shared/api/common.ts';
import type { Job } from '../../shared/api/jobs.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { useConnection } from '../api/connection.ts';
import { deleteJob, startJob, useJob, wasApplied } from '../api/jobs.ts';
import { hasPlan } from '../api/plans.ts';
import { hasCode } from '../api/request.ts';

/** Long enough to type the next digit, short enough to feel live. */
const TYPING_PAUSE_MS = 220;

export interface LiveJob {
  /** The newest job that has something to show. */
  shown?: Job;
  /** `shown` was made from an earlier recipe. */
  stale: boolean;
  /** The job for the present recipe, once it has started. */
  current?: Job;
  /** Its id, which is known a moment sooner. */
  currentId?: string;
  /** Why the present recipe has no plan. */
  error?: { message: string };
  /** A job for these steps that was applied, here or in another tab. */
  appliedId?: string;
  /** Works the same recipe out again. */
  refresh(): void;
}

interface Attempt {
  /** The recipe as JSON, or undefined once the attempt no longer stands for any. */
  key?: string;
  id?: string;
  error?: Error;
}

/** Keeps one job on the server in step with a recipe that is being edited. Each supersedes the last. */
export function useLiveJob(source: Source, recipe: RecipeInput | undefined, adoptedId?: string): LiveJob {
  const key = useMemo(() => recipe && JSON.stringify(recipe), [recipe]);
  const [attempt, setAttempt] = useState<Attempt>(adoptedId ? { key, id: adoptedId } : {});
  const [isPosting, setPosting] = useState(false);
  const superseded = useRef<Attempt>(undefined);
  const [appliedId, setAppliedId] = useState<string>();
  const isConnected = useConnection() === 'open';
  const { data: job, error: lookUpError, isFetchedAfterMount } = useJob(attempt.id);
  const refresh = useCallback(() => setAttempt(({ id }) => ({ id })), []);

  useEffect(() => {
    if (key === undefined || key === attempt.key || isPosting || !isConnected) return undefined;
    const post = async (): Promise<void> => {
      // A second timer can fire before `isPosting` is rendered, and would leave the first one's job behind.
      if (superseded.current === attempt) return;
      superseded.current = attempt;
      setPosting(true);
      const outcome = await startJob({ source, recipe: JSON.parse(key), supersedes: attempt.id }).then(
        (id): Attempt => ({ key, id }),
        // A recipe that never reached the server is posted again when it is back.
        (error: Error): Attempt => (isUnreached(error) ? { id: attempt.id } : { key, id: attempt.id, error }),
      );
      setAttempt(outcome);
      setPosting(false);
    };
    const timer = setTimeout(post, attempt.key === undefined ? 0 : TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [source, key, attempt, isPosting, isConnected]);

  // With its last step gone, a preview has no successor to supersede it.
  const isLeftOver = key === undefined && job !== undefined && !job.downloaded && !wasApplied(job) && !isPosting;
  const isGone = hasCode(lookUpError, 'not-found');
  const isSpent = wasApplied(job);
  useEffect(() => {
    if (isLeftOver && attempt.id) discard(attempt.id);
    if (isSpent && job?.state !== 'undone') setAppliedId(attempt.id);
    if (isLeftOver || isGone || isSpent) setAttempt((latest) => (latest.id === attempt.id ? {} : latest));
  }, [isLeftOver, isGone, isSpent, attempt.id, job?.state]);

  const currentId = key === attempt.key && !attempt.error && !isPosting && !isSpent ? attempt.id : undefined;
  const current = currentId && isFetchedAfterMount && !lookUpError ? job : undefined;
  const shown = useRef<Job>(undefined);
  if (key === undefined) shown.current = undefined;
  else if (job && job.state !== 'running' && !isSpent) shown.current = hasPlan(job) ? job : undefined;
  else if (hasPlan(job) && !isSpent) shown.current = job;

  const refusal = key === attempt.key ? attempt.error : undefined;
  const unanswered = currentId && lookUpError && !isGone && !isUnreached(lookUpError) ? lookUpError : undefined;
  const error = refusal ?? unanswered ?? (current?.state === 'failed' ? current.error : undefined);
  const stale = shown.current !== undefined && shown.current !== current;
  return { shown: shown.current, stale, current, currentId, error, appliedId, refresh };
}

const isUnreached = (error: Error): boolean => hasCode(error, 'interrupted') || hasCode(error, 'unauthorized');

/** Should this fail, the server clears the preview in time. */
const discard = (id: string): void => void deleteJob(id).catch(() => undefined);
