import fs from 'node:fs';
import { startWork, type WorkingFile } from '../../engine/working-file.ts';
import type { Input } from '../../steps/input.ts';
import type { MadeTable, NewFile } from '../../steps/outputs/output-context.ts';
import { Survey } from '../../tables/survey.ts';
import { MarkLog } from '../../work/mark-log.ts';
import type { Spool } from '../../work/spool.ts';
import { stampOf } from '../../work/stamp.ts';
import type { PlannedFile } from '../planned-file.ts';
import type { Choice } from './choose-files.ts';
import { planNewFiles } from './new-files.ts';
import type { Planning } from './planning.ts';
import { recordRows } from './record-rows.ts';

/** A file that a merge made, as the input of the steps after it. */
export interface Combined extends Input {
  rows: WorkingFile;
  made: NewFile;
}

export function openCombined({ recipe, kept }: Planning, made: NewFile[], first: number, marks: Spool): Combined[] {
  return made.map((file, at) => {
    const { path, group } = file;
    const { location, layout, parts } = file.text as MadeTable;
    const place = { path, location, stamp: stampOf(fs.statSync(location)) };
    const source = { name: path, location, layout, parts, bytes: place.stamp.size, survey: new Survey(path, kept) };
    const rows = startWork({ ...place, number: first + at }, source, recipe.steps.length, new MarkLog(marks));
    rows.sourceColumn = recipe.steps.find((step) => step.op === 'merge')?.sourceColumn;
    return { ...place, read: {}, group, warnings: [], rows, made: file };
  });
}

/** Each has an item with a diff of its own, even where a later step's files are the only result. */
export async function planCombined(
  planning: Planning,
  combined: Combined[],
  choice: Choice,
  isResult: boolean,
): Promise<PlannedFile[]> {
  const recorded: PlannedFile[] = [];
  for (const { rows, made, path, group, warnings } of combined) {
    const facts = await recordRows(planning, rows, 'combined', planning.progress);
    const all = [...(made.warnings ?? []), ...facts.warnings, ...warnings];
    const { report } = made;
    recorded.push({
      path,
      status: 'unchanged',
      combined: true,
      bytes: rows.table.bytes,
      group,
      report,
      ...facts,
      warnings: all,
    });
  }
  if (!isResult) return recorded;
  const items: PlannedFile[] = [];
  const results = combined.map(({ made, rows }, at) => ({
    ...made,
    text: rows.table,
    warnings: recorded[at].warnings,
  }));
  await planNewFiles(planning, results, choice, (item) => items.push({ ...recorded[items.length], ...item }));
  return items;
}
