import { briefRow } from '../../../shared/brief-rows.ts';
import { shortRow } from '../../../shared/short-rows.ts';
import { IndexedFile } from '../../tables/row-index.ts';
import type { TextFile } from '../../tables/scan-file.ts';
import { inPlan, type Plan } from '../plan.ts';
import type { TableRecord } from '../row-record.ts';

/** Of the index in a plan of format 1 or 2. */
const OLD_STRIDE = 256;

export function indexedFile(plan: Pick<Plan, 'folder'>, text: TextFile, { places, index }: TableRecord): IndexedFile {
  if (places) return new IndexedFile(text, { location: inPlan(plan, places) });
  return new IndexedFile(text, index ? { location: inPlan(plan, index), stride: OLD_STRIDE } : undefined);
}

export function cellsAsAsked(cells: string[], asked: { brief?: boolean; shorten?: boolean }): string[] {
  if (asked.brief) return briefRow(cells);
  return asked.shorten ? shortRow(cells) : cells;
}
