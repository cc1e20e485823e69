import type { Progress } from '../../../work/progress.ts';
import { openOtherFormat } from '../other-formats.ts';
import type { Workbook, WorkbookFile } from '../workbook.ts';

export function openXls(file: WorkbookFile, progress: Progress): Promise<Workbook> {
  return openOtherFormat(file, undefined, progress);
}
