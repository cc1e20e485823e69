import type { DiffItem } from '../../../shared/api/plans.ts';
import { columnLabel } from '../../../shared/columns/header.ts';
import { ProblemError } from '../../../shared/problems.ts';
import { factsOf } from '../../../shared/steps/index.ts';
import { detailOf, stepOf } from '../../engine/marks.ts';
import type { TextFile } from '../../tables/scan-file.ts';
import { statFile } from '../../work/file-io.ts';
import { type FindOriginal, inPlan, inSource, type Plan } from '../plan.ts';
import type { PlannedFile } from '../planned-file.ts';
import type { RowRecord } from '../row-record.ts';
import { labelFinder } from '../stored/labels.ts';
import { Ledger } from './ledger.ts';

/** The coarsest clock of a disk that a backup may have been copied to. */
const TIME_GRAIN_MS = 2000;

export type ReadFile = PlannedFile & { rows: RowRecord };

export const wasRead = (file: PlannedFile): file is ReadFile => file.rows !== undefined;

/** A source file's rows as they were when the plan was made, with what the plan says of each. */
export class RecordedFile {
  readonly text: TextFile;
  readonly ledger: Ledger;
  readonly #plan: Plan;
  readonly #file: ReadFile;
  readonly #labels: ReturnType<typeof labelFinder>[];
  #lastNamed: { number: number; path: string } | undefined;

  constructor(plan: Plan, file: ReadFile, find: FindOriginal) {
    const { layout, parts, sheetCopy, ledger } = file.rows;
    const location = sheetCopy ? inPlan(plan, sheetCopy) : find(inSource(plan, file.path));
    const { size, mtimeMs } = statFile(location, file.path);
    if (!sheetCopy && (size !== file.stamp?.size || Math.abs(mtimeMs - file.stamp.mtimeMs) > TIME_GRAIN_MS)) {
      throw new ProblemError('source-changed', `${file.path} has changed since this preview. Run the job again.`);
    }
    this.text = { name: file.path, location, layout, parts };
    this.ledger = new Ledger(file.rows, ledger && inPlan(plan, ledger));
    this.#plan = plan;
    this.#file = file;
    this.#labels = plan.labels.map((labels) => labelFinder(plan.folder, labels));
  }

  explainRemoval(mark: number, reference: number): Pick<DiffItem, 'reason' | 'step' | 'keyColumns' | 'sameAs'> {
    const { layout, tallies } = this.#file.rows;
    const [index, detail] = [stepOf(mark), detailOf(mark)];
    const step = this.#plan.recipe.steps[index];
    const facts = factsOf(step);
    const { keyColumns, keyNames } = tallies[index];
    const label = this.#labels[index]?.(reference);
    const sheetRow = facts.keptRowIn?.(label) ?? reference;
    const sameAs = facts.namesKeptRow?.(step) ? { path: this.#pathOf(detail), sheetRow } : undefined;
    const reason = facts.reason?.(step, {
      detail,
      reference,
      list: this.#plan.summary.steps[index]?.list,
      columns: keyNames ?? keyColumns?.map((column) => columnLabel(layout.columns, column)) ?? [],
      label,
      otherFile: sameAs?.path === this.#file.path ? undefined : sameAs?.path,
    });
    return { reason, step: index, keyColumns, sameAs };
  }

  /** Row after row names the same file. */
  #pathOf(number: number): string {
    if (this.#lastNamed?.number !== number) this.#lastNamed = { number, path: this.#plan.files.namesAt(number)[0] };
    return this.#lastNamed.path;
  }
}
