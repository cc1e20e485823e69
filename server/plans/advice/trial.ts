import { type StepInput, stepSchema } from '../../../shared/recipe/recipe.ts';
import { problemOfFile, type WorkingFile } from '../../engine/working-file.ts';
import type { Input } from '../../steps/input.ts';
import { OutOfRoom } from '../../steps/keyed-rows.ts';
import { countRows, dataOf } from '../../tables/table.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import { Spool } from '../../work/spool.ts';
import { SAMPLE_SHEET_ROWS } from '../make/open-rows.ts';
import type { Planning } from '../make/planning.ts';
import { runSteps } from '../make/run-steps.ts';

/** How much of all the files together is looked at. */
const SAMPLE_BYTES = 8 * 1024 * 1024;

export interface Trial {
  files: WorkingFile[];
  removed: number;
  /** Some rows were not looked at. */
  isSample: boolean;
}

const isCutShort = ({ source, stamp }: WorkingFile): boolean =>
  source.layout.format === 'workbook' ? source.survey.rows >= SAMPLE_SHEET_ROWS * 0.9 : source.bytes < stamp.size;

/** A total has no address, but that is no reason to suggest removing it. */
async function dataRowsRemoved({ source, table, tallies }: WorkingFile): Promise<number> {
  if (!source.parts || table === source) return tallies[0]?.removed ?? 0;
  return (await countRows(dataOf(source), NO_PROGRESS)) - (await countRows(dataOf(table), NO_PROGRESS));
}

/** Runs one row step, or none, on the start of each file, so that a figure is the one that the preview will show. */
export async function tryStep(
  planning: Planning,
  given: Input[],
  step?: StepInput,
  bytes = SAMPLE_BYTES,
): Promise<Trial | undefined> {
  const recipe = { ...planning.recipe, steps: step ? [stepSchema.parse(step)] : [] };
  const marks = new Spool(() => planning.scratch.newFile('marks'));
  const inputs = given.map((input): Input => ({ ...input, warnings: [] }));
  try {
    await runSteps({ ...planning, recipe, firstBytes: Math.floor(bytes / inputs.length) }, inputs, marks);
  } catch (error) {
    // A step that fails is not worth suggesting.
    if (error instanceof OutOfRoom || problemOfFile(error)) return undefined;
  } finally {
    marks.remove();
  }
  const files = inputs.flatMap(({ rows, problem }) => (rows && !problem ? [rows] : []));
  const removed = files.reduce((sum, file) => sum + (file.tallies[0]?.removed ?? 0), 0);
  let removedData = 0;
  for (const file of files) removedData += await dataRowsRemoved(file);
  return { files, removed: removedData > 0 ? removed : 0, isSample: files.some(isCutShort) };
}
