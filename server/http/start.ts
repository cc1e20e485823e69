import { randomBytes } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import { type JobsOptions, openJobs } from '../jobs/index.ts';
import { systemCode } from '../work/disk-problems.ts';
import type { Api } from './api.ts';
import { addRoutes, newApp } from './app.ts';

const HOST = '127.0.0.1';
const USUAL_PORT = 8439;

export interface ServerOptions extends JobsOptions {
  port?: number;
  /** Minutes without a page or a job, after which `onQuit` is called. */
  quitAfter?: number;
  /** Asks whoever started the server to close it. */
  onQuit?(): void;
  /** Start the worker threads ahead of the first job. On unless given. */
  keepWarm?: boolean;
}

export interface Server {
  /** With the token, which only the address's fragment carries. */
  url: string;
  /** Takes back whatever is under way, then stops. */
  close(): Promise<void>;
}

async function listen(app: Api, port: number): Promise<number> {
  try {
    await app.listen({ host: HOST, port });
  } catch (error) {
    // Windows reserves whole ranges of ports, and refuses them as EACCES.
    if (!['EADDRINUSE', 'EACCES'].includes(systemCode(error) ?? '')) throw error;
    await app.listen({ host: HOST, port: 0 });
  }
  return (app.server.address() as AddressInfo).port;
}

/** Resolves once crashed jobs are recovered and the app is listening. */
export async function startServer(
  { port = USUAL_PORT, keepWarm = true, quitAfter, onQuit = () => {}, ...options }: ServerOptions,
  app: Api = newApp(),
): Promise<Server> {
  const jobs = await openJobs(options);
  const close = async (): Promise<void> => {
    await app.close();
    await jobs.close();
  };
  try {
    const token = randomBytes(24).toString('base64url');
    await addRoutes(app, jobs, token, { quitAfter, end: onQuit });
    const url = `http://${HOST}:${await listen(app, port)}/#token=${token}`;
    if (keepWarm) jobs.keepWarm();
    return { url, close };
  } catch (error) {
    await close();
    throw error;
  }
}
