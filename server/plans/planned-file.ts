import type { FileItem } from '../../shared/api/plans.ts';
import type { NewFile } from '../steps/outputs/output-context.ts';
import type { Stamp } from '../work/stamp.ts';
import type { RowRecord, TableRecord } from './row-record.ts';

export interface PlannedFile extends Omit<FileItem, 'reading' | 'flagged'> {
  /** The source file at `path`; for a created file, the one that it would replace. */
  stamp?: Stamp;
  /** The name, in the plan's folder, of the new content. Without it the content is the source's (or `madeFrom`'s). */
  result?: string;
  /** What happened to each row. */
  rows?: RowRecord;
  /** How to read `result` as rows, where that differs from the source. */
  table?: TableRecord;
  /** A report's rows with more columns, for the page. */
  details?: TableRecord;
  /** What Apply must still run to write `result`. */
  program?: NewFile['program'];
}

/** In the plan only to say why it takes no part. */
export const isSpared = ({ problem }: PlannedFile): boolean =>
  problem?.code === 'is-list' || problem?.code === 'earlier-result';
