import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifyReply,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';

/** The app, with routes typed from their zod schemas. */
export type Api = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

export const idSchema = z.object({ id: z.string() });
export const noContent = z.null().describe('Done.');

/** Aborts once the caller has hung up without its answer. */
export function untilClosed(reply: Pick<FastifyReply, 'raw'>): AbortSignal {
  const closed = new AbortController();
  reply.raw.once('close', () => reply.raw.writableFinished || closed.abort());
  return closed.signal;
}
