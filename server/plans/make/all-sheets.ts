import { ALL_SHEETS, sheetPath } from '../../../shared/sheet-paths.ts';
import { problemOfFile } from '../../engine/working-file.ts';
import type { Input } from '../../steps/input.ts';
import { readsAsWorkbook } from '../../tables/misnamed.ts';
import { tableSheets } from '../../tables/workbooks/index.ts';
import { onlyCancel } from '../../work/progress.ts';
import type { Planning } from './planning.ts';
import { opensRows } from './run-steps.ts';

async function sheetNames({ scratch, progress }: Planning, input: Input): Promise<string[]> {
  const { path, location, read } = input;
  if (read.sheet !== ALL_SHEETS || !readsAsWorkbook(input)) return [];
  try {
    return await tableSheets({ location, name: path }, scratch.newFile('strings'), onlyCancel(progress));
  } catch (error) {
    // Opening it for its rows will say what is wrong.
    problemOfFile(error);
    return [];
  }
}

/** After each workbook whose sheets are all asked for, puts an input for each of them. With only one, it is that sheet. */
export async function withAllSheets(planning: Planning, inputs: Input[]): Promise<Input[]> {
  const { steps, readByFile = {} } = planning.recipe;
  if (!steps.some(opensRows) || !inputs.some(({ read }) => read.sheet === ALL_SHEETS)) return inputs;
  const all: Input[] = [];
  for (const input of inputs) {
    const names = await sheetNames(planning, input);
    const sheets = names.map((sheet): Input => {
      const path = sheetPath(input.path, sheet);
      return { ...input, path, sheetOf: input.path, read: { ...input.read, ...readByFile[path], sheet }, warnings: [] };
    });
    if (sheets.length > 1) all.push({ ...input, sheets }, ...sheets);
    else all.push(names.length === 1 ? { ...input, read: { ...input.read, sheet: names[0] } } : input);
  }
  return all;
}
