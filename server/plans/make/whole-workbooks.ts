import path from 'node:path';
import type { Problem } from '../../../shared/problems.ts';
import type { Recipe } from '../../../shared/recipe/recipe.ts';
import { isOutputStep } from '../../../shared/steps/index.ts';
import { staleTotals } from '../../engine/stale-total.ts';
import { problemOfFile, type WorkingFile } from '../../engine/working-file.ts';
import type { Input, WholeResult } from '../../steps/input.ts';
import { rewriteWhole } from '../../tables/workbooks/index.ts';
import type { SheetChange } from '../../tables/workbooks/whole/change.ts';
import { onlyCancel, type Progress } from '../../work/progress.ts';
import { saveStaleCells } from '../rows/stale-cells.ts';
import type { Planning } from './planning.ts';
import { sheetChangeOf } from './sheet-change.ts';
import { wholeWarnings } from './whole-warnings.ts';
import { isSavedAsText } from './workbook-result.ts';

/** Whether a sheet's workbook is to be changed whole. One that is named for another format would get the wrong content. */
export function isKeptWhole({ workbooks, valuesOnly }: Recipe, { path: own, sheetOf, rows }: Input): boolean {
  const name = sheetOf ?? own;
  return (
    workbooks === 'whole' && rows?.source.isXlsx === true && /\.xls[xm]$/i.test(name) && !valuesOnly?.includes(name)
  );
}

const isChanged = ({ rows, problem }: Input): boolean =>
  !problem && rows !== undefined && rows.table !== rows.source && !isSavedAsText(rows);

async function rewrite(planning: Planning, workbook: Input, sheets: Input[], progress: Progress): Promise<WholeResult> {
  const { kept } = planning;
  progress.describe(`Writing ${workbook.path}`);
  const changes: SheetChange[] = [];
  for (const { rows } of sheets) changes.push(await sheetChangeOf(rows as WorkingFile, onlyCancel(progress)));
  const target = kept.newFile('result');
  const findings = await rewriteWhole({ location: workbook.location, name: workbook.path }, target, changes, progress);
  for (const [at, sheet] of sheets.entries()) {
    const [file, change] = [sheet.rows as WorkingFile, changes[at]];
    const dropped = findings.dropped.get(change.sheet);
    file.stale = dropped && saveStaleCells(kept, dropped, change);
    const footer = change.kept.filter((row) => row > (change.lastDataRow ?? row));
    sheet.whole = {
      warnings: staleTotals(file, progress, (column) => footer.some((row) => dropped?.has(row, column))),
    };
  }
  return {
    result: path.basename(target),
    warnings: [...(workbook.whole?.warnings ?? []), ...wholeWarnings(workbook.path, findings)],
  };
}

function block(workbook: Input, sheets: Input[], problem: Problem): void {
  workbook.problem = problem;
  for (const sheet of sheets) if (sheet !== workbook) Object.assign(sheet, { problem, isSkipped: true });
}

/** Gives each workbook that is changed whole its new content, or else the reason why it cannot be. */
export async function rewriteWorkbooks(planning: Planning, inputs: Input[], progress: Progress): Promise<void> {
  const { recipe } = planning;
  if (planning.leavesWorkbooks || recipe.workbooks !== 'whole' || recipe.steps.some(isOutputStep)) return;
  for (const workbook of inputs.filter(({ sheetOf }) => sheetOf === undefined)) {
    const sheets = (workbook.sheets ?? [workbook]).filter((sheet) => isChanged(sheet) && isKeptWhole(recipe, sheet));
    if (sheets.length === 0) continue;
    try {
      workbook.whole = await rewrite(planning, workbook, sheets, progress);
    } catch (error) {
      block(workbook, sheets, problemOfFile(error));
    }
  }
}
