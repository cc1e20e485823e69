import fs from 'node:fs';
import { Readable } from 'node:stream';
import type { FastifyReply, FastifyRequest, RequestPayload } from 'fastify';
import { z } from 'zod';
import { LIMITS } from '../../shared/limits.ts';
import { ProblemError } from '../../shared/problems.ts';
import type { Jobs, RowsAsked } from '../jobs/index.ts';
import type { Presence } from '../stored/presence.ts';
import { diskProblem } from '../work/disk-problems.ts';
import { collectIfGrown, collectPassing } from '../work/garbage.ts';
import { hasMarks, unparkedJson } from '../work/parked/marks.ts';
import { readParkedJson, SHORT_JSON_BYTES } from '../work/parked/read-json.ts';
import { type Api, untilClosed } from './api.ts';
import { REQUEST_TOO_LARGE } from './errors.ts';

/** Lends a path for the time that an answer takes, and then removes whatever is there. */
async function withPlaceFor<Result>(
  reply: FastifyReply,
  presence: Presence,
  work: (location: string) => Promise<Result>,
): Promise<Result> {
  const location = presence.newPlace('json');
  const remove = (): void => fs.rm(location, { force: true }, () => {});
  try {
    return await work(location);
  } finally {
    // Only now, since the work may outlast a caller who hangs up.
    if (reply.raw.closed) remove();
    else reply.raw.once('close', remove);
  }
}

/** For a route whose answer holds rows, of any length. */
export const answerWithRows = <Answer>(
  reply: FastifyReply,
  { store }: Jobs,
  read: (asked: RowsAsked) => Promise<Answer>,
): Promise<Answer> => withPlaceFor(reply, store.presence, (parkIn) => read({ parkIn, signal: untilClosed(reply) }));

function mayBeLong({ headers }: FastifyRequest): boolean {
  if (!/^application\/json\b/i.test(headers['content-type'] ?? '')) return false;
  const length = Number(headers['content-length']);
  return headers['transfer-encoding'] !== undefined || (length > SHORT_JSON_BYTES && length <= LIMITS.requestBytes);
}

async function parkedBody(body: RequestPayload, location: string, schema: z.ZodType): Promise<RequestPayload> {
  let received = 0;
  async function* withinLimit(): AsyncGenerator<Buffer> {
    for await (const chunk of body.iterator({ destroyOnReturn: false })) {
      received += chunk.length;
      if (received > LIMITS.requestBytes) throw ProblemError.from(REQUEST_TOO_LARGE);
      yield chunk;
      collectIfGrown();
    }
  }
  try {
    await fs.promises.writeFile(location, withinLimit(), { mode: 0o600 });
  } catch (error) {
    body.resume();
    throw diskProblem(error, 'Tidybatch’s data folder', 'write');
  }
  const parked = Readable.from([Buffer.from(await readParkedJson(location, schema))], { objectMode: false });
  return Object.assign(parked, { receivedEncodedLength: received });
}

function* answerOf(json: string): Generator<string | Buffer> {
  for (const piece of unparkedJson(json)) {
    yield piece;
    collectPassing(piece.length);
  }
}

/** Keeps the long lists in a request on disk, and streams whatever is on disk into the answer. */
export function parkLongJson(app: Api, presence: Presence): void {
  app.addHook('preParsing', async (request, reply, body) => {
    if (!mayBeLong(request)) return body;
    const schema = (request.routeOptions.schema?.body as z.ZodType | undefined) ?? z.never();
    return withPlaceFor(reply, presence, (location) => parkedBody(body, location, schema));
  });
  app.addHook('onSend', async (_request, _reply, answer) =>
    typeof answer === 'string' && hasMarks(answer) ? Readable.from(answerOf(answer), { objectMode: false }) : answer,
  );
}
