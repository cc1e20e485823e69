import type { Job } from '../../../shared/api/jobs.ts';
import { changedWords } from '../../../shared/changed-files.ts';
import { isFileStep, isRowStep } from '../../../shared/steps/index.ts';
import { type ReportCell, writeReportFile } from '../../tables/report-writer.ts';
import { inSource, type Plan } from '../plan.ts';
import type { PlannedFile } from '../planned-file.ts';
import { removedBy } from '../row-record.ts';
import { wasRead } from '../rows/recorded-file.ts';

/** What has come of the plan. */
export type Standing = Pick<Job, 'state' | 'changed'> & { mode?: 'replace' | 'copy' };
type Line = Record<string, ReportCell>;

const ROW_COLUMNS = ['file', 'step', 'rows before', 'rows after', 'removed', 'edited', 'status', 'new name', 'note'];
const FILE_COLUMNS = ['file', 'bytes', 'last changed', 'status', 'new name', 'note'];
const NOT_COUNTED = 'not yet counted';

/** In this computer's time, and as Excel reads a date. */
const momentOf = (ms: number): string =>
  new Date(ms - new Date(ms).getTimezoneOffset() * 60_000).toISOString().slice(0, 19).replace('T', ' ');

function statusOf(plan: Plan, file: PlannedFile, { state, mode, changed }: Standing): string {
  const { status } = file;
  if (status !== 'changed' && status !== 'created' && status !== 'removed') return status;
  if (state === 'applied') return mode === 'copy' && status !== 'created' ? `${status} in the copies only` : status;
  if (state !== 'undone') return `would be ${status} (preview only)`;
  const places = [file.path, file.newPath ?? file.path].map((planned) => inSource(plan, planned));
  const since = changed?.items.find(({ location }) => places.includes(location));
  if (since) return changedWords(since);
  // Only the first changed files are known by name, and copies lie elsewhere.
  return changed && (mode === 'copy' || changed.total > changed.items.length)
    ? 'undone, unless changed since'
    : 'undone';
}

function stepLines(plan: Plan, file: PlannedFile): Line[] {
  const all = [...plan.recipe.steps.entries()];
  const merging = all.find(([, step]) => !isRowStep(step))?.[0] ?? Infinity;
  const steps = all.filter(([index, step]) => isRowStep(step) && index > merging === Boolean(file.combined));
  if (!wasRead(file) || file.problem || steps.length === 0) return [{ 'rows after': file.rowsOut ?? '' }];
  let before = file.rowsIn ?? null;
  return steps.map(([index, step]) => {
    const removed = removedBy(index, file.rows, file.rowsIn ?? null);
    const cut = file.rows.cuts.find((each) => each.step === index);
    const after = cut?.row ?? (before === null || removed === null ? null : before - removed);
    const line = {
      step: `${index + 1}. ${step.op}`,
      'rows before': before ?? NOT_COUNTED,
      'rows after': after ?? NOT_COUNTED,
      removed: removed ?? NOT_COUNTED,
      edited: file.rows.tallies[index].edited,
    };
    before = after;
    return line;
  });
}

function* linesOf(plan: Plan, standing: Standing): Generator<Line> {
  for (const file of plan.files) {
    const messages = [file.problem, ...file.warnings].flatMap((problem) => problem?.message ?? []);
    const chosenBy = file.chosenBy ? [`Chosen by ${file.chosenBy.join(', ')}.`] : [];
    const ofFile = {
      file: file.path,
      bytes: file.isFolder ? '' : file.bytes,
      'last changed': file.stamp ? momentOf(file.stamp.mtimeMs) : '',
      status: statusOf(plan, file, standing),
      'new name': (!file.problem && file.newPath) || '',
      note: [...messages, ...chosenBy].join(' '),
    };
    for (const line of stepLines(plan, file)) yield { ...ofFile, ...line };
  }
  const { notes, unmatched } = plan.summary;
  for (const { message } of notes) yield { status: 'note', note: message };
  if (!unmatched) return;
  const { entries, total, list } = unmatched;
  for (const entry of entries) yield { status: 'no file', note: `“${entry}” of ${list.name} matched no file.` };
  if (total > entries.length) yield { status: 'no file', note: `${total - entries.length} more matched no file.` };
}

/** What became of each file, and of its rows at each step. It claims only what has happened. */
export async function writeReport(plan: Plan, target: string, standing: Standing): Promise<void> {
  const { steps } = plan.recipe;
  const namesFiles = steps.some(({ op }) => op === 'rename' || op === 'move');
  const columns = steps.every(isFileStep)
    ? FILE_COLUMNS.filter((name) => namesFiles || name !== 'new name')
    : ROW_COLUMNS;
  await writeReportFile(target, columns, (add) => {
    for (const line of linesOf(plan, standing)) add(columns.map((name) => line[name] ?? ''));
  });
}
