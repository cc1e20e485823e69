import type { JobEvent } from '../../shared/api/jobs.ts';
import { send } from './request.ts';

/** A job's events until it rests. `EventSource` cannot send the token. */
export async function* jobEvents(jobId: string, signal: AbortSignal): AsyncGenerator<JobEvent> {
  const { body } = await send(`jobs/${jobId}/events`, { signal });
  if (!body) return;
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const lines = (unfinished + piece.value).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) if (line.startsWith('data:')) yield JSON.parse(line.slice('data:'.length));
  }
}
