import { columnLabel, columnsNamed } from '../../../shared/columns/header.ts';
import { ProblemError } from '../../../shared/problems.ts';
import { factsOf, isOutputStep, type Step } from '../../../shared/steps/index.ts';
import { sheetChangesOf } from '../../engine/sheet-changes.ts';
import { eachFile, type WorkingFile } from '../../engine/working-file.ts';
import type { Input } from '../../steps/input.ts';
import { dataOf } from '../../tables/table.ts';
import { readFormulaColumns } from '../../tables/workbooks/index.ts';
import { onlyCancel, type Progress } from '../../work/progress.ts';
import type { Planning } from './planning.ts';
import { sheetRowsOf } from './sheet-change.ts';
import { isKeptWhole } from './whole-workbooks.ts';

// No step may decide by a formula's value that is missing, or that the steps above it have made out of date.

/** Where these name no column, they go by all. */
const READS_WHOLE_ROWS = new Set([
  'dedupe',
  'similar',
  'filter',
  'suppress',
  'merge',
  'split',
  'compare',
  'saveAs',
  'template',
]);

interface Needs {
  /** The source's columns. */
  columns: number[];
  /** The step names them. */
  areNamed: boolean;
}

function needsOf(step: Step, index: number, { tallies, columnIds, table, source }: WorkingFile): Needs {
  const inSource = (ids: number[]): number[] => ids.filter((id) => id < source.layout.width);
  const { keyColumns } = tallies[index];
  if (keyColumns) return { columns: keyColumns, areNamed: true };
  if (READS_WHOLE_ROWS.has(step.op)) return { columns: inSource(columnIds), areNamed: false };
  const named = isOutputStep(step) ? (factsOf(step).columns?.(step) ?? []) : [];
  const places = named.flatMap((name) =>
    typeof name === 'number' ? name - 1 : name ? columnsNamed(table.layout, name) : [],
  );
  return { columns: inSource(places.map((place) => columnIds[place])), areNamed: true };
}

const labelOf = ({ source }: WorkingFile, column: number): string => `“${columnLabel(source.layout.columns, column)}”`;

function refuseMissing(file: WorkingFile, needs: Needs[], rows: Uint32Array): void {
  const { uncalculated = {}, layout } = file.source;
  // A row that has nothing but such formulas reads as blank, so it counts as data while it lies among the others.
  const isData = (row: number): boolean => row >= layout.dataStart.sheetRow && row <= (rows.at(-1) ?? Infinity);
  const column = needs.flatMap(({ columns }) => columns).find((each) => uncalculated[each]?.some(isData));
  if (column === undefined) return;
  const message = `The formulas in the column ${labelOf(file, column)} of ${file.path} have not been worked out yet, and a step needs their values. Open the workbook in Excel, save it, and try again.`;
  throw new ProblemError('needs-calculation', message);
}

/** The source's columns in which any cell was edited. Of one that has gone since, that cannot be told. */
async function editedColumns(file: WorkingFile, progress: Progress): Promise<Set<number>> {
  const { columnIds, source } = file;
  const edited = new Set(
    Array.from({ length: source.layout.width }, (_, id) => id).filter((id) => !columnIds.includes(id)),
  );
  const { edits } = await sheetChangesOf(file, progress);
  for (const row of file.isEdited ? await sheetRowsOf(file.table, progress) : []) {
    for (const column of edits.get(row)?.keys() ?? []) edited.add(columnIds[column]);
  }
  return edited;
}

async function refuseOutdated(
  file: WorkingFile,
  steps: Step[],
  needs: Needs[],
  rows: Uint32Array,
  progress: Progress,
): Promise<void> {
  const { sheet, width, dataStart } = file.source.layout;
  const movesRows = (index: number): boolean =>
    steps[index].op === 'sort' || file.tallies[index].removed > 0 || file.cuts.some(({ step }) => step === index);
  const first = steps.findIndex((_, index) => movesRows(index) || file.tallies[index].edited > 0);
  if (first < 0 || needs.slice(first + 1).every(({ columns }) => columns.length === 0)) return;
  const isData = (row: number): boolean => row >= dataStart.sheetRow && row <= (rows.at(-1) ?? 0);
  const workbook = { location: file.location, name: file.path, sheet: sheet as string };
  const formulas = await readFormulaColumns(workbook, { firstRow: dataStart.sheetRow, width, isData }, progress);
  if (formulas.size === 0) return;
  const edited = await editedColumns(file, progress);

  const [byEdits, byRows] = [new Set<number>(), new Set<number>()];
  const addReaders = (outdated: Set<number>, columns: number[]): void => {
    for (const [column, reads] of formulas) {
      if (outdated.has(column) || !columns.some((each) => each !== column && reads.columns.has(each))) continue;
      addReaders(outdated.add(column), [column]);
    }
  };
  for (const [index, { columns, areNamed }] of needs.entries()) {
    const column = columns.find((each) => byEdits.has(each) || (areNamed && byRows.has(each)));
    if (column !== undefined) {
      const message = `Step ${index + 1} needs the column ${labelOf(file, column)} of ${file.path}, whose formulas must be worked out again after the steps above it. Apply those steps first, then open the workbook in Excel and save it.`;
      throw new ProblemError('needs-calculation', message);
    }
    const { edited: count, keyColumns = [...edited] } = file.tallies[index];
    if (count > 0)
      addReaders(
        byEdits,
        keyColumns.filter((each) => edited.has(each)),
      );
    for (const [each, { otherRows }] of movesRows(index) ? formulas : [])
      if (otherRows) addReaders(byRows.add(each), [each]);
  }
}

/** Blocks each workbook for which the first `count` steps need a value that only a spreadsheet program can give. */
export async function blockIfValuesAreNeeded(
  { recipe, progress }: Planning,
  inputs: Input[],
  count: number,
): Promise<void> {
  const steps = recipe.steps.slice(0, count);
  await eachFile(inputs, async (input) => {
    const file = input.rows;
    if (!file?.source.hasFormulas) return;
    const needs = steps.map((step, index) => needsOf(step, index, file));
    const rows = await sheetRowsOf(dataOf(file.source), onlyCancel(progress));
    refuseMissing(file, needs, rows);
    if (isKeptWhole(recipe, input)) await refuseOutdated(file, steps, needs, rows, onlyCancel(progress));
  });
}
