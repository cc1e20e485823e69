import { createHash, timingSafeEqual } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import { ProblemError } from '../../shared/problems.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** A browser reaches it by following an address, and so cannot send the token. */
    withoutToken?: boolean;
  }
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/**
 * The one check on every request. An exact Host defeats DNS rebinding, an exact Origin other pages, and the token
 * other programs and other users of this computer. A route needs the token unless it says otherwise.
 */
export function guard(token: string): (request: FastifyRequest) => Promise<void> {
  const expected = digest(`Bearer ${token}`);
  return async ({ headers, socket, routeOptions }) => {
    const own = new URL(`http://127.0.0.1:${socket.localPort}`);
    if (headers.host !== own.host || (headers.origin !== undefined && headers.origin !== own.origin)) {
      throw new ProblemError('forbidden', `Tidybatch answers only its own page, at ${own.origin}.`);
    }
    if (routeOptions.config.withoutToken || timingSafeEqual(digest(headers.authorization ?? ''), expected)) return;
    throw new ProblemError(
      'unauthorized',
      'The token is missing or old. Use the address that Tidybatch printed when it started.',
    );
  };
}
