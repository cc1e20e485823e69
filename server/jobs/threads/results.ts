import fs from 'node:fs';
import path from 'node:path';
import { ProblemError } from '../../../shared/problems.ts';
import type { Write } from '../../../shared/recipe/write.ts';
import { convertResult, findResult, resultFiles } from '../../plans/index.ts';
import { noteDownload } from '../../plans/made-files.ts';
import type { FindOriginal, Plan } from '../../plans/plan.ts';
import type { ResultFile } from '../../plans/views/results.ts';
import type { Progress } from '../../work/progress.ts';
import { sameContent } from '../../work/stamp.ts';
import { entryName, type SentFile } from '../zip/entries.ts';

export interface ResultsWanted {
  format?: 'csv' | 'xlsx';
  typed?: boolean;
  write?: Write;
  /** Gets the converted files. */
  folder: string;
  dataFolder: string;
  /** Before Apply, when the source files are still as the preview saw them. */
  checkSources: boolean;
}

/** A file whose content no step changed is sent from its own place, so it must still be what the preview showed. */
function refuseIfChanged(plan: Plan, { file, location }: ResultFile): void {
  const source = file.madeFrom === undefined ? file : plan.files.withPath(file.madeFrom);
  if (!source?.stamp) return;
  const now = fs.statSync(location, { throwIfNoEntry: false });
  if (now && sameContent(source.stamp, now)) return;
  throw new ProblemError('source-changed', `${source.path} has changed since the preview. Preview the job again.`);
}

function refuseUnready(plan: Plan, result: ResultFile, { checkSources }: ResultsWanted): void {
  if (result.file.program) {
    const message = `${result.path} will hold what the program prints, so there is nothing to download until it has run. Apply the job first.`;
    throw new ProblemError('not-ready', message);
  }
  if (checkSources && !result.file.result) refuseIfChanged(plan, result);
}

const sentFile = ({ location, guarded }: SentFile, name: string): SentFile => ({ path: name, location, guarded });

/** The result that one path of the plan stands for, converted if asked. */
export async function gatherResult(
  plan: Plan,
  only: string,
  wanted: ResultsWanted,
  find: FindOriginal,
): Promise<SentFile> {
  const { format, folder } = wanted;
  const result = findResult(plan, find, only);
  refuseUnready(plan, result, wanted);
  if (format) fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const sent = format
    ? await convertResult(plan, result, format, path.join(folder, 'converted'), find, wanted)
    : result;
  noteDownload(plan, [[result.file, sent.location]], wanted.dataFolder);
  return sentFile(sent, sent.path);
}

/** The entries of a ZIP, with the tables converted if asked. */
export async function gatherResults(
  plan: Plan,
  wanted: ResultsWanted,
  find: FindOriginal,
  progress: Progress,
): Promise<SentFile[]> {
  const { format, folder } = wanted;
  if (format) fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const entries: [ResultFile, SentFile][] = [];
  const taken = new Set<string>();
  for (const result of resultFiles(plan, find)) {
    progress.advance(0);
    refuseUnready(plan, result, wanted);
    const isTable = result.file.rows !== undefined || result.file.rowsOut !== undefined;
    const target = path.join(folder, String(taken.size));
    const sent = format && isTable ? await convertResult(plan, result, format, target, find, wanted) : result;
    entries.push([result, sentFile(sent, entryName(sent.path, taken))]);
  }
  noteDownload(
    plan,
    entries.map(([{ file }, { location }]) => [file, location]),
    wanted.dataFolder,
  );
  return entries.map(([, sent]) => sent);
}
