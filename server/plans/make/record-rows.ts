import path from 'node:path';
import type { Problem } from '../../../shared/problems.ts';
import type { WorkingFile } from '../../engine/working-file.ts';
import { sheetWarnings } from '../../tables/other-sheets.ts';
import { isReadFromCopy } from '../../tables/wrapped-rows.ts';
import { onlyCancel, type Progress } from '../../work/progress.ts';
import { ProgressShare } from '../../work/progress-share.ts';
import type { PlannedFile } from '../planned-file.ts';
import { flaggedExtent, type RowRecord, rowsAboveCuts } from '../row-record.ts';
import { surveyWhole } from '../rows/count-rows.ts';
import { writeLedger } from '../rows/ledger.ts';
import type { Planning } from './planning.ts';
import { keepRows, recordResult } from './record-result.ts';

/** Counting the rest of a file this small is not worth putting off. */
const COUNTED_AT_ONCE_BYTES = 1024 * 1024;

export type RowFacts = Pick<PlannedFile, 'rows' | 'rowsIn' | 'rowsOut' | 'rowsEdited' | 'warnings'>;

function warningsOf({ source, warnings }: WorkingFile): Problem[] {
  const doubts = source.layout.doubts.map((message): Problem => ({ code: 'doubtful-reading', message }));
  return [...sheetWarnings(source), ...source.survey.warnings, ...doubts, ...warnings];
}

/** Writes down what the steps did to each row of a file. Of a blocked file it records only how it was read. */
export async function recordRows(
  planning: Planning,
  file: WorkingFile,
  kind: 'sound' | 'blocked' | 'combined',
  recording: Progress,
): Promise<RowFacts> {
  const { source, cuts, tallies, marks } = file;
  const { survey, layout } = source;
  const progress = onlyCancel(planning.progress);
  const isBlocked = kind === 'blocked';
  const isCopy = isReadFromCopy(layout) || kind === 'combined';
  const canWait = (cuts.length > 0 || isBlocked) && source.bytes > COUNTED_AT_ONCE_BYTES && !isCopy;
  if (!survey.isComplete && !canWait) await surveyWhole(source, survey, progress);

  const rows = Math.max(survey.rows, (cuts[0]?.row ?? -1) + 1);
  const sheetCopy = isCopy ? keepRows(planning, source, 'sheet.csv') : undefined;
  const record: RowRecord = {
    layout,
    parts: source.parts,
    rows,
    ...survey.save(),
    sheetCopy,
    stale: file.stale,
    cuts,
    tallies,
  };
  if (isBlocked) return { rows: { ...record, rows: survey.rows, cuts: [] }, warnings: warningsOf(file) };

  const ledger = marks.isEmpty ? undefined : planning.kept.newFile('ledger');
  const rowsEdited = ledger ? await writeLedger(ledger, marks, record, new ProgressShare(recording, source.bytes)) : 0;
  record.ledger = ledger && path.basename(ledger);
  for (const [step, log] of file.flags) {
    const flags = planning.kept.newFile('flags');
    await writeLedger(flags, log, flaggedExtent(record), progress);
    tallies[step].flags = path.basename(flags);
  }
  if (file.isEdited) record.result = await recordResult({ kept: planning.kept, progress }, file, rowsAboveCuts(record));
  return {
    rows: record,
    rowsIn: survey.isComplete ? rows : null,
    rowsOut: tallies.reduce((left, tally) => left - tally.removed, rowsAboveCuts(record)),
    rowsEdited: rowsEdited || undefined,
    warnings: warningsOf(file),
  };
}
