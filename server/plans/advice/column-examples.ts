import type { ColumnExamples, LearntColumn } from '../../../shared/api/column-examples.ts';
import { columnLabel, columnsNamed } from '../../../shared/columns/header.ts';
import { asTyped, runnerOf } from '../../../shared/formula/run.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { ProblemError } from '../../../shared/problems.ts';
import type { Column } from '../../../shared/recipe/fields.ts';
import { shortRow } from '../../../shared/short-rows.ts';
import { isRowStep } from '../../../shared/steps/index.ts';
import { learnColumn } from '../../learning/column.ts';
import type { Input } from '../../steps/input.ts';
import { batchesOf, type Table } from '../../tables/table.ts';
import { NO_PROGRESS } from '../../work/progress.ts';
import { Spool } from '../../work/spool.ts';
import type { Planning } from '../make/planning.ts';
import { runSteps } from '../make/run-steps.ts';
import { withChosenFiles } from './chosen-files.ts';
import type { AdviceTools } from './inspect.ts';

const SAMPLE_BYTES = 2 * 1024 * 1024;
const [FIRST_SHOWN, OPEN_SHOWN] = [4, 3];

/** The start of a file, as the steps leave it. */
async function tableAfter(
  planning: Planning,
  input: Input,
  { steps = [], sameColumns }: ColumnExamples,
): Promise<Table> {
  const recipe = { ...planning.recipe, sameColumns, steps: steps.filter(isRowStep) };
  const marks = new Spool(() => planning.scratch.newFile('marks'));
  await runSteps({ ...planning, recipe, firstBytes: SAMPLE_BYTES }, [input], marks).finally(() => marks.remove());
  if (input.problem) throw ProblemError.from(input.problem);
  if (!input.rows) throw new ProblemError('empty-file', `${input.path} has no rows to take examples from.`);
  return input.rows.table;
}

async function rowsOf(table: Table): Promise<string[][]> {
  const rows: string[][] = [];
  for await (const batch of batchesOf(table, NO_PROGRESS)) {
    for (let row = 0; row < batch.count; row++) if (rows.push(batch.cells(row)) === LIMITS.exampleRows) return rows;
  }
  return rows;
}

export function columnFromExamples(request: ColumnExamples, tools: AdviceTools): Promise<LearntColumn> {
  const { source, path, name, read } = request;
  return withChosenFiles({ source, read, select: { paths: [path] } }, tools, async ([input], planning) => {
    if (!input) throw new ProblemError('not-found', `There is no file called ${path}.`);
    const table = await tableAfter(planning, input, request);
    const { layout } = table;
    const rows = await rowsOf(table);
    const examples = new Map(request.examples.map(({ row, value }) => [row - 1, value]));
    const absent = [...examples.keys()].find((row) => row >= rows.length);
    if (absent !== undefined) throw new ProblemError('not-found', `The start of ${path} has no row ${absent + 1}.`);

    const columns = Array.from({ length: layout.width }, (_, place): Column => {
      const header = layout.columns[place]?.trim();
      return header && columnsNamed(layout, header).length === 1 ? header : place + 1;
    });
    const learnt = examples.size > 0 ? learnColumn(columns, rows, examples) : undefined;
    const [run, ...others] = (learnt ? [learnt.formula, ...learnt.rivals] : []).map((formula) =>
      runnerOf(formula, columns),
    );
    const items = rows.map((cells, row) => {
      const texts = columns.map((_, place) => asTyped(cells[place] ?? '').trim());
      const value = run?.(texts);
      return {
        row: row + 1,
        cells,
        values: value === undefined ? [] : [...new Set([value, ...others.map((other) => other(texts) ?? value)])],
      };
    });
    const open = learnt ? items.filter(({ values }) => values.length !== 1) : [];
    const shown = new Set([
      ...items.slice(0, FIRST_SHOWN),
      ...open.sort((a, b) => b.values.length - a.values.length).slice(0, OPEN_SHOWN),
    ]);
    return {
      step: learnt
        ? { op: 'derive', name, formula: learnt.formula, rivals: learnt.rivals.length > 0 ? learnt.rivals : undefined }
        : null,
      columns: columns.map((_, place) => columnLabel(layout.columns, place)),
      rows: items
        .filter((item) => shown.has(item) || examples.has(item.row - 1))
        .map((item) => ({ ...item, cells: shortRow(item.cells) })),
    };
  });
}
