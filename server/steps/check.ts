import { flawWords } from '../../shared/flaw-words.ts';
import type { ProblemCode } from '../../shared/problems.ts';
import type { StepOf } from '../../shared/recipe/recipe.ts';
import { eachFile } from '../engine/working-file.ts';
import type { AddRow } from '../tables/report-writer.ts';
import { findFlaws } from '../tables/row-warnings.ts';
import { batchesOf, type Table } from '../tables/table.ts';
import type { Progress } from '../work/progress.ts';
import type { Input } from './input.ts';
import { bytesOfRows } from './outputs/groups.ts';
import type { OutputContext, OutputOutcome } from './outputs/output-context.ts';
import { makeDetailedReport } from './outputs/report.ts';

/** What is wrong with the file itself, and not with the recipe. */
const DAMAGE: ProblemCode[] = ['unclosed-quote', 'too-large', 'unreadable', 'bad-workbook', 'protected-workbook'];

async function checkRows(path: string, table: Table, progress: Progress, add: AddRow): Promise<void> {
  const isWorkbook = table.layout.format === 'workbook';
  progress.describe(`Checking ${path}`);
  for await (const batch of batchesOf(table, progress)) {
    findFlaws(batch, (row, code) => {
      const sheetRow = batch.sheetRows[row];
      add([path, isWorkbook ? sheetRow : batch.lines[row], code, sheetRow, batch.cellCount(row), table.layout.width]);
    });
  }
}

async function checkFile(input: Input, progress: Progress, add: AddRow): Promise<void> {
  const { path, rows } = input;
  if (rows) await eachFile([input], () => checkRows(path, rows.table, progress, add));
  else if (!input.problem) add([path, '', 'empty-file', '', '', '']);
  if (!input.problem || !DAMAGE.includes(input.problem.code)) return;
  add([path, input.problem.line ?? '', input.problem.code, '', '', '']);
  // Damage is what the step is there to find, so it must not hold up the report.
  input.warnings.push(input.problem);
  Object.assign(input, { problem: undefined, isDamaged: true });
}

export async function check(step: StepOf<'check'>, inputs: Input[], context: OutputContext): Promise<OutputOutcome> {
  const { scratch, progress } = context;
  progress.expect(bytesOfRows(inputs));
  let flawedFiles = 0;
  const checked = inputs.filter((input) => !input.isSkipped);
  const made = await makeDetailedReport(
    scratch,
    ['file', 'line', 'problem', ...(step.inWords ? ['what is wrong'] : [])],
    ['sheetRow', 'cells', 'usualCells'],
    async (add) => {
      for (const input of checked) {
        let isFlawed = false;
        await checkFile(input, progress, ([path, line, code, sheetRow, cells, usualCells]) => {
          isFlawed = true;
          const words = step.inWords ? [flawWords(String(code), Number(cells), Number(usualCells))] : [];
          add([path, line, code, ...words, sheetRow, cells, usualCells]);
        });
        if (isFlawed) flawedFiles++;
      }
    },
  );
  return {
    files: [{ path: step.output, ...made, report: { kind: 'check', files: checked.length, flawedFiles } }],
  };
}
