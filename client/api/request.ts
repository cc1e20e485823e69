import { type Problem, type ProblemCode, ProblemError } from '../../shared/problems.ts';
import { reportConnection } from './connection.ts';
import { authorization } from './token.ts';

export type Query = Record<string, string | number | boolean | undefined>;

export interface RequestOptions {
  method?: 'GET' | 'POST' | 'PUT' | 'DELETE';
  query?: Query;
  body?: unknown;
  signal?: AbortSignal;
}

export function apiUrl(route: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return `/api/${route}${search && `?${search}`}`;
}

export const hasCode = (error: unknown, code: ProblemCode): boolean =>
  error instanceof ProblemError && error.problem.code === code;

/** The problem that a failed answer's body names. */
export function problemIn(body: unknown): ProblemError {
  const problem = (body as { error?: Problem } | null)?.error;
  if (problem?.message) return ProblemError.from(problem);
  return new ProblemError('internal', 'Tidybatch gave an answer that this page does not understand. Reload the page.');
}

/** Sends a request with the token. Every failure but an abort is thrown as a `ProblemError`. */
export async function send(route: string, options: RequestOptions = {}): Promise<Response> {
  const { query, body, signal, method = body === undefined ? 'GET' : 'POST' } = options;
  const headers = new Headers({ authorization: authorization() });
  if (body !== undefined) headers.set('content-type', 'application/json');
  const response = await fetch(apiUrl(route, query), { method, headers, signal, body: JSON.stringify(body) }).catch(
    (error: unknown) => {
      if (signal?.aborted) throw error;
      reportConnection('stopped');
      throw new ProblemError('interrupted', 'Tidybatch is not answering. Start it again, then try once more.');
    },
  );
  reportConnection(response.status === 401 ? 'refused' : 'open');
  if (!response.ok) throw problemIn(await response.json().catch(() => null));
  return response;
}

export async function call<Answer = void>(route: string, options?: RequestOptions): Promise<Answer> {
  const text = await (await send(route, options)).text();
  return text ? JSON.parse(text) : (undefined as Answer);
}
