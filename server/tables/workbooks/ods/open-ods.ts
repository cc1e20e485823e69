import type { Progress } from '../../../work/progress.ts';
import type { Archive } from '../archive.ts';
import { openOtherFormat } from '../other-formats.ts';
import type { Workbook, WorkbookFile } from '../workbook.ts';

export function openOds(file: WorkbookFile, archive: Archive, progress: Progress): Promise<Workbook> {
  return openOtherFormat(file, archive, progress);
}
