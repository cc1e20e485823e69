import path from 'node:path';
import type { Problem } from '../../../shared/problems.ts';
import type { WorkingFile } from '../../steps/working-file.ts';
import { Survey } from '../../tables/survey.ts';
import type { Table } from '../../tables/table.ts';
import { onlyCancel, type Progress } from '../../work/progress.ts';
import { ProgressShare } from '../../work/progress-share.ts';
import type { PlannedFile } from '../planned-file.ts';
import { type RowRecord, rowsAboveCuts, type TableRecord } from '../row-record.ts';
import { surveyWhole } from '../rows/count-rows.ts';
import { writeLedger } from '../rows/ledger.ts';
import { keep, type Planning } from './planning.ts';

/** Counting the rest of a file this small is not worth putting off. */
const COUNTED_AT_ONCE_BYTES = 1024 * 1024;

export type RowFacts = Pick<PlannedFile, 'rows' | 'rowsIn' | 'rowsOut' | 'rowsEdited' | 'warnings'>;

function warningsOf({ source, warnings }: WorkingFile): Problem[] {
  const doubts = source.layout.doubts.map((message): Problem => ({ code: 'doubtful-reading', message }));
  return [...source.survey.warnings, ...doubts, ...warnings];
}

/** Writes down what the steps did to each row of a file. Of a blocked file it records only how it was read. */
export async function recordRows(
  planning: Planning,
  file: WorkingFile,
  isBlocked: boolean,
  recording: Progress,
): Promise<RowFacts> {
  const { source, cuts, tallies, marks } = file;
  const { survey, layout } = source;
  const progress = onlyCancel(planning.progress);
  const isWorkbook = layout.format === 'workbook';
  const canWait = (cuts.length > 0 || isBlocked) && source.bytes > COUNTED_AT_ONCE_BYTES && !isWorkbook;
  if (!survey.isComplete && !canWait) await surveyWhole(source, survey, progress);

  const rows = Math.max(survey.rows, (cuts[0]?.row ?? -1) + 1);
  const sheetCopy = isWorkbook ? keep(planning, source.location, 'sheet.csv') : undefined;
  const record: RowRecord = { layout, rows, ...survey.save(), sheetCopy, cuts, tallies };
  if (isBlocked) return { rows: { ...record, rows: survey.rows, cuts: [] }, warnings: warningsOf(file) };

  const ledger = marks.isEmpty ? undefined : planning.kept.newFile('ledger');
  const rowsEdited = ledger ? await writeLedger(ledger, marks, record, new ProgressShare(recording, source.bytes)) : 0;
  record.ledger = ledger && path.basename(ledger);
  return {
    rows: record,
    rowsIn: survey.isComplete ? rows : null,
    rowsOut: tallies.reduce((left, tally) => left - tally.removed, rowsAboveCuts(record)),
    rowsEdited: rowsEdited || undefined,
    warnings: warningsOf(file),
  };
}

/** Counts and indexes a result, so that the page can show any part of it. */
export async function recordTable(
  planning: Pick<Planning, 'kept' | 'progress'>,
  { name, location, layout, bytes }: Table,
): Promise<TableRecord> {
  const survey = new Survey(name, planning.kept);
  await surveyWhole({ name, location, layout, bytes }, survey, planning.progress);
  return { layout, rows: survey.rows, ...survey.save() };
}
