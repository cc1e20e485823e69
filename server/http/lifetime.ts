import { once } from 'node:events';
import type { Jobs } from '../jobs/index.ts';
import { type Api, noContent, untilClosed } from './api.ts';

/** Looks are counted, and not time, so that a night's sleep of the computer counts for nothing. */
const LOOKS = 30;

export interface Lifetime {
  quitAfter?: number;
  end(): void;
}

function whenUnused(app: Api, jobs: Jobs, minutes: number, end: () => void): void {
  let [openRequests, quietLooks] = [0, 0];
  app.addHook('preHandler', async (_, reply) => {
    if (reply.raw.closed) return;
    openRequests++;
    quietLooks = 0;
    reply.raw.once('close', () => openRequests--);
  });
  const timer = setInterval(
    () => {
      quietLooks = openRequests > 0 || jobs.isWorking ? 0 : quietLooks + 1;
      if (quietLooks === LOOKS) end();
    },
    (minutes * 60_000) / LOOKS,
  ).unref();
  app.addHook('onClose', async () => clearInterval(timer));
}

/** Calls `end` at Quit, or once no page has been open and no job has run for `quitAfter` minutes. */
export function watchLifetime(app: Api, jobs: Jobs, { quitAfter, end }: Lifetime): void {
  if (quitAfter !== undefined) whenUnused(app, jobs, quitAfter, end);
  app.post(
    '/api/quit',
    { schema: { summary: 'Take back whatever is under way, and stop', response: { 202: noContent } } },
    async (_, reply) => {
      reply.raw.once('close', end);
      return reply.status(202).send(null);
    },
  );
  app.get(
    '/api/keep-awake',
    {
      schema: {
        summary: 'Is never answered, and so keeps an app with --quit-after running',
        response: { 204: noContent },
      },
    },
    async (_, reply) => {
      if (quitAfter !== undefined && !reply.raw.closed) await once(untilClosed(reply), 'abort');
      return reply.status(204).send(null);
    },
  );
}
