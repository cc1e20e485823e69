import type { ColumnValues, CountedValue, ValuesQuery } from '../../../shared/api/columns.ts';
import { columnsNamed } from '../../../shared/columns/header.ts';
import { loose } from '../../../shared/loose.ts';
import { kindOfValue, type ValueKind } from '../../../shared/matching/value-kinds.ts';
import { isRemoval } from '../../engine/marks.ts';
import { isValidEmail } from '../../steps/email.ts';
import { scanFile } from '../../tables/scan-file.ts';
import { sumOf } from '../../work/arrays.ts';
import type { FindOriginal, Plan } from '../plan.ts';
import { type ReadFile, RecordedFile, wasRead } from '../rows/recorded-file.ts';
import { resultText } from '../rows/result-rows.ts';

/** A person waits for this with a menu open, and the values are held outside the memory budget. */
const MOST = { rows: 2_000_000, different: 200_000, characters: 16_000_000 };
const VALUES_GIVEN = 1000;
const ODD_GIVEN = 20;
const STRAY_SPACE = /^\s|\s$| {2}/;

function placeIn({ rows }: ReadFile, { column = '', number }: ValuesQuery): number | undefined {
  const { layout } = rows.result ?? rows;
  const places = number === undefined ? columnsNamed(layout, column) : [number - 1];
  return places.length === 1 && places[0] < layout.width ? places[0] : undefined;
}

/** One column of the rows that stay. */
function* cellsLeft(plan: Plan, file: ReadFile, column: number, find: FindOriginal): Generator<string> {
  const { result, rows } = file.rows;
  const recorded = result ? undefined : new RecordedFile(plan, file, find);
  const text = result ? resultText(plan, result) : (recorded as RecordedFile).text;
  for (const batch of scanFile(text, { tolerant: true, wantedCells: column + 1 })) {
    const count = Math.min(batch.count, (result?.rows ?? rows) - batch.position);
    if (count <= 0) return;
    if (batch.part !== 'data') continue;
    const marks = recorded?.ledger.marks(batch.position, batch.count);
    for (let row = 0; row < count; row++) if (!marks || !isRemoval(marks[row * 2])) yield batch.cell(row, column);
  }
}

function oddAmong(values: CountedValue[]): Pick<ColumnValues, 'kind' | 'odd'> {
  const cellsOf = (some: CountedValue[]): number => sumOf(some, ({ count }) => count);
  const kinds = values.map(({ value }) => kindOfValue(value));
  const isMost = (kind: ValueKind): boolean =>
    cellsOf(values.filter((_, at) => kinds[at] === kind)) > cellsOf(values) / 2;
  const kind = (['email', 'date', 'phone', 'number'] as const).find(isMost) ?? 'text';
  // A phone number without its zero or its dashes looks like any other number.
  const fits = (value: string, its: ValueKind): boolean =>
    kind === 'email'
      ? isValidEmail(value)
      : kind === 'text' || its === kind || (kind !== 'date' && ['phone', 'number'].includes(its));
  const odd = values.filter(({ value }, at) => !fits(value, kinds[at]));
  return { kind, odd: { cells: cellsOf(odd), items: odd.slice(0, ODD_GIVEN) } };
}

/** What a column holds once the steps have run, over all the files. */
export function columnValues(plan: Plan, query: ValuesQuery, find: FindOriginal): ColumnValues {
  const counted = new Map<string, CountedValue>();
  const facts = { rows: 0, files: 0, lacking: 0, blanks: 0, spaced: 0, isSample: plan.partial };
  let characters = 0;
  counting: for (const file of plan.files) {
    if (!wasRead(file) || file.problem || Boolean(file.combined) !== query.combined) continue;
    const column = placeIn(file, query);
    facts[column === undefined ? 'lacking' : 'files']++;
    for (const cell of column === undefined ? [] : cellsLeft(plan, file, column, find)) {
      if (facts.rows === MOST.rows || counted.size === MOST.different || characters > MOST.characters) {
        facts.isSample = true;
        break counting;
      }
      const key = loose(cell);
      const known = counted.get(key);
      facts.rows++;
      if (key === '') facts.blanks++;
      else if (known) known.count++;
      else {
        counted.set(key, { value: cell.trim(), count: 1, path: file.path });
        characters += cell.length;
      }
      if (key !== '' && STRAY_SPACE.test(cell)) facts.spaced++;
    }
  }
  const values = [...counted.values()].sort((a, b) => b.count - a.count);
  return { ...facts, different: values.length, items: values.slice(0, VALUES_GIVEN), ...oddAmong(values) };
}
