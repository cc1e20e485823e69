import fs from 'node:fs';
import path from 'node:path';
import { ProblemError } from '../../../shared/problems.ts';
import { convertResult, findResult, resultFiles } from '../../plans/index.ts';
import { type FindOriginal, inSource, type Plan } from '../../plans/plan.ts';
import type { Progress } from '../../work/progress.ts';
import { sameContent } from '../../work/stamp.ts';

export interface SentFile {
  path: string;
  location: string;
}

export interface ResultsWanted {
  /** One file of the plan, or else all. */
  only?: string;
  format?: 'csv' | 'xlsx';
  /** Gets the converted files. */
  folder: string;
  /** Before Apply, when the source files are still as the preview saw them. */
  checkSources: boolean;
}

/** A file whose content no step changed is sent from its own place, so it must still be what the preview showed. */
function refuseChangedSources(plan: Plan, results: SentFile[]): void {
  const sent = new Set(results.map(({ location }) => location));
  for (const { path: name, stamp } of plan.files) {
    if (!stamp || !sent.has(inSource(plan, name))) continue;
    const now = fs.statSync(inSource(plan, name), { throwIfNoEntry: false });
    if (now && sameContent(stamp, now)) continue;
    throw new ProblemError('source-changed', `${name} has changed since the preview. Preview the job again.`);
  }
}

/** The files of a download, converted where asked. */
export async function gatherResults(
  plan: Plan,
  { only, format, folder, checkSources }: ResultsWanted,
  find: FindOriginal,
  progress: Progress,
): Promise<SentFile[]> {
  const all = resultFiles(plan, find);
  const chosen = only === undefined ? all : [findResult(all, only)];
  const unwritten = chosen.find((result) => result.awaitsApply);
  if (unwritten) {
    const message = `${unwritten.path} will hold what the program prints, so there is nothing to download until it has run. Apply the job first.`;
    throw new ProblemError('not-ready', message);
  }
  if (checkSources) refuseChangedSources(plan, chosen);
  if (format) fs.mkdirSync(folder, { mode: 0o700 });
  const files: SentFile[] = [];
  for (const [index, result] of chosen.entries()) {
    progress.advance(0);
    const converts = format && (result.isTable || only !== undefined);
    const file = converts ? await convertResult(plan, result, format, path.join(folder, String(index)), find) : result;
    files.push({ path: file.path, location: file.location });
  }
  return files;
}
