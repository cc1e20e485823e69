import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { LIMITS } from '../../shared/limits.ts';
import { type Problem, type ProblemCode, ProblemError } from '../../shared/problems.ts';
import { problemOf } from '../jobs/index.ts';

const CONFLICTS: ProblemCode[] = [
  'blocked',
  'not-ready',
  'cannot-replace',
  'source-changed',
  'changed-since',
  'name-clash',
  'file-in-use',
  'read-only',
  'disk-full',
  'drive-gone',
  'damaged-data',
  'newer-format',
];

/** Any other problem is a 400. */
const STATUSES: Partial<Record<ProblemCode, number>> = {
  ...Object.fromEntries(CONFLICTS.map((code) => [code, 409])),
  unauthorized: 401,
  forbidden: 403,
  'forbidden-path': 403,
  'not-found': 404,
  'too-large': 413,
  'too-busy': 429,
  internal: 500,
  interrupted: 500,
};

const REQUEST_TOO_LARGE: Problem = {
  code: 'too-large',
  message: `The request is over ${LIMITS.requestBytes / 2 ** 20} MB. Give a long list as a file instead.`,
};

/** Fastify's own refusals, in our words. */
function refusalOf({ code, statusCode = 500 }: Partial<FastifyError>): Problem | undefined {
  if (!code?.startsWith('FST_') || statusCode >= 500) return undefined;
  if (statusCode === 413) return REQUEST_TOO_LARGE;
  const message = code.startsWith('FST_ERR_CTP')
    ? 'The request’s body must be valid JSON, sent with Content-Type: application/json.'
    : 'The request’s address is not valid. Check how it is encoded.';
  return { code: 'invalid-request', message };
}

/** The one place where a failure becomes an answer. */
export function answerFailure(error: Error, request: FastifyRequest, reply: FastifyReply): void {
  // The caller has gone, and the failure is only the work being stopped.
  if (request.socket?.destroyed !== false) return;
  const problem = (error instanceof ProblemError ? undefined : refusalOf(error)) ?? problemOf(error);
  reply.removeHeader('content-disposition').removeHeader('content-length');
  reply
    .status(STATUSES[problem.code] ?? 400)
    .type('application/json')
    .send({ error: problem });
}
