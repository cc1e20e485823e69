import type { FoundFiles, SearchQuery } from '../../../shared/api/columns.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { loose } from '../../../shared/loose.ts';
import { isRemoval } from '../../engine/marks.ts';
import { scanFile, type TextFile } from '../../tables/scan-file.ts';
import type { FindOriginal, Plan } from '../plan.ts';
import { type ReadFile, RecordedFile, wasRead } from '../rows/recorded-file.ts';
import { resultText, sourceRowsOf } from '../rows/result-rows.ts';

const FILES_GIVEN = 20;
const ASCII = /^[^\u0080-\uffff]*$/;

/** Someone who types “muller” wants Müller too. */
const plain = (text: string): string =>
  ASCII.test(text) ? text.toLowerCase() : loose(text).normalize('NFD').replace(/\p{M}/gu, '').replaceAll('’', "'");

/** The places of the first rows that hold every word, in any cells. */
export function rowsHolding(text: TextFile, search: string, counts: (row: number) => boolean = () => true): number[] {
  const words = plain(search).split(/\s+/).filter(Boolean);
  // A file may write these in another way than its cells read.
  const asWritten = words.filter((word) => !/["'\\]/.test(word));
  const holds = (some: string[], within: string): boolean => some.every((word) => within.includes(word));
  const found: number[] = [];
  for (const batch of scanFile(text, { tolerant: true })) {
    if (batch.count === 0 || !holds(asWritten, plain(batch.decode(batch.starts[0], batch.ends[batch.count - 1]))))
      continue;
    for (let row = 0; row < batch.count; row++) {
      if (!holds(words, plain(batch.cells(row).join('\n'))) || !counts(batch.position + row)) continue;
      if (found.push(batch.position + row) === LIMITS.foundRows) return found;
    }
  }
  return found;
}

/** The page asks for the same search again as it scrolls. */
const remembered = { search: '', found: new Map<string, number[]>() };

export function remember(plan: Plan, search: string, what: string, look: () => number[]): number[] {
  const key = JSON.stringify([plan.folder, plan.partial, search]);
  if (remembered.search !== key) Object.assign(remembered, { search: key, found: new Map() });
  const found = remembered.found.get(what) ?? look();
  remembered.found.set(what, found);
  return found;
}

/** The source's rows that hold the words, as they are or as the steps leave them. */
export function searchRows(
  plan: Plan,
  file: ReadFile,
  { text, ledger }: RecordedFile,
  search: string,
  show: string,
): number[] {
  return remember(plan, search, `${show} ${file.path}`, () => {
    const { result, rows } = file.rows;
    const isShown = (row: number): boolean =>
      row < rows &&
      (!['kept', 'removed'].includes(show) || isRemoval(ledger.marks(row, 1)[0]) === (show === 'removed'));
    const after =
      result && show !== 'removed'
        ? sourceRowsOf(plan, result, ledger, rowsHolding(resultText(plan, result), search))
        : [];
    return [...new Set([...rowsHolding(text, search, isShown), ...after])]
      .sort((a, b) => a - b)
      .slice(0, LIMITS.foundRows);
  });
}

export function searchFiles(plan: Plan, { search, except }: SearchQuery, find: FindOriginal): FoundFiles {
  const items: FoundFiles['items'] = [];
  for (const file of plan.files) {
    if (!wasRead(file) || file.problem || file.path === except) continue;
    const { length } = searchRows(plan, file, new RecordedFile(plan, file, find), search, 'all');
    if (length > 0 && items.push({ path: file.path, rows: length }) === FILES_GIVEN) break;
  }
  return { items };
}
