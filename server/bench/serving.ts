import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';

export interface AppProcess {
  /** With the token, as printed. */
  url: string;
  origin: string;
  /** `route` is what follows `/api`. A form or a blob is sent as it is, and any other body as JSON. */
  call(method: string, route: string, body?: unknown): Promise<Response>;
  /** Resolves to the exit code. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

const isRaw = (body: unknown): body is FormData | Blob => body instanceof FormData || body instanceof Blob;

/** Waits for a starting app to print its address. */
export async function whenServing(child: ChildProcess): Promise<AppProcess> {
  const exited = once(child, 'exit');
  const [url, origin, token] = await new Promise<RegExpExecArray>((resolve, reject) => {
    let printed = '';
    child.stdout?.on('data', (chunk) => {
      printed += chunk;
      const address = /(http:\/\/127\.0\.0\.1:\d+)\/#token=([\w.~-]+)(?=\s)/.exec(printed);
      if (address) resolve(address);
    });
    child.on('close', () => reject(new Error(`The app ended without printing its address.\n${printed}`)));
  });
  return {
    url,
    origin,
    call: (method, route, body) =>
      fetch(`${origin}/api${route}`, {
        method,
        headers: {
          authorization: `Bearer ${token}`,
          ...(body !== undefined && !isRaw(body) && { 'content-type': 'application/json' }),
        },
        body: isRaw(body) ? body : JSON.stringify(body),
      }),
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}
