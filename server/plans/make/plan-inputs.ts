import { isOutputStep } from '../../../shared/steps/index.ts';
import { staleTotals } from '../../engine/stale-total.ts';
import { eachFile, type WorkingFile } from '../../engine/working-file.ts';
import { nameKey } from '../../names/checks.ts';
import { NamesOnDisk } from '../../names/names-on-disk.ts';
import type { Remarks } from '../../names/new-name.ts';
import type { Placement } from '../../names/place.ts';
import { type Input, namesake } from '../../steps/input.ts';
import type { Progress } from '../../work/progress.ts';
import { inSource } from '../plan.ts';
import type { PlannedFile } from '../planned-file.ts';
import { place } from './place-inputs.ts';
import type { Planning } from './planning.ts';
import { keepTable, keepText } from './record-result.ts';
import { recordRows } from './record-rows.ts';
import { isSavedAsText, resultName, writeWorkbookResult } from './workbook-result.ts';

function takeProblemOf({ problem, skipped }: Placement, input: Input): void {
  if (problem) Object.assign(input, { problem, isSkipped: skipped });
}

const workbookResults = (input: Input, { copies, to = namesake(input) }: Placement): string[] =>
  (copies.length > 0 ? copies : [to]).map((name) =>
    resultName(name, input.rows && isSavedAsText(input.rows) ? 'csv' : 'xlsx'),
  );

type Shares = Record<'workbookProgress' | 'recording', Progress>;

/** Turns each input into its item of the plan, and adds the files that are made from it. */
export class InputPlanner {
  readonly created: PlannedFile[] = [];
  readonly #planning: Planning;
  readonly #shares: Shares;
  readonly #onDisk = new NamesOnDisk();
  readonly #hasWorkbooks: boolean;
  /** A step that makes new files leaves its inputs alone, whatever the row steps did to them. */
  readonly #keepsResults: boolean;

  constructor(planning: Planning, shares: Shares, hasWorkbooks: boolean) {
    this.#hasWorkbooks = hasWorkbooks;
    this.#planning = planning;
    this.#shares = shares;
    this.#keepsResults = !planning.recipe.steps.some(isOutputStep);
  }

  async planAll(inputs: Input[], add: (file: PlannedFile) => void, remarks: Remarks): Promise<void> {
    let placements = await place(this.#planning, inputs, remarks);
    // A file that is blocked keeps its name, which may have been given to another.
    while (this.#blockTakenResults(inputs, placements)) placements = await place(this.#planning, inputs, remarks);
    for (const [at, input] of inputs.entries()) {
      const placement = placements[at];
      takeProblemOf(placement, input);
      const { path, stamp, group, chosenBy, isFolder, original } = input;
      const file: PlannedFile = {
        path,
        status: 'unchanged',
        newPath: undefined,
        bytes: isFolder ? 0 : stamp.size,
        isFolder,
        values: placement.values,
        copyOf: original && { path: original.path, copies: original.copies },
        group,
        chosenBy,
        sheetOf: input.sheetOf,
        stamp: input.sheetOf ? undefined : stamp,
        warnings: input.warnings.concat(placement.warnings),
      };
      const draft = this.#draftOf(input, placement);
      if (input.whole && !input.problem) await this.#planWhole(input, file, placement);
      else if (draft) await eachFile([input], () => this.#planResult(input, draft, file, placement));
      else if (!input.problem) this.#planPlace(file, placement, {});
      if (input.problem)
        Object.assign(file, {
          status: input.isSkipped ? 'skipped' : 'blocked',
          problem: input.problem,
          newPath: placement.wanted,
        });
      if (input.rows) {
        const kind = input.problem || input.isDamaged ? 'blocked' : 'sound';
        const facts = await recordRows(this.#planning, input.rows, kind, this.#shares.recording);
        Object.assign(file, facts, { warnings: [...facts.warnings, ...file.warnings] });
      } else if (input.warnings.some(({ code }) => code === 'empty-file')) {
        Object.assign(file, { rowsIn: 0, rowsOut: 0 });
      }
      add(file);
    }
  }

  /** The file's rows, if they changed and are to be written. */
  #draftOf({ rows, problem }: Input, { trashed }: Placement): WorkingFile | undefined {
    return this.#keepsResults && !problem && !trashed && rows?.table !== rows?.source ? rows : undefined;
  }

  /** Blocks each workbook whose result would get a name that is in use, and returns whether there was one. */
  #blockTakenResults(inputs: Input[], placements: Placement[]): boolean {
    if (!this.#hasWorkbooks || this.#planning.leavesWorkbooks) return false;
    for (const [at, input] of inputs.entries()) takeProblemOf(placements[at], input);
    const planned = new Set(placements.flatMap(({ to, copies }) => (to ? [to] : copies)).map(nameKey));
    let isAnyBlocked = false;
    for (const [at, input] of inputs.entries()) {
      if (input.whole || this.#draftOf(input, placements[at])?.source.layout.format !== 'workbook') continue;
      for (const path of workbookResults(input, placements[at])) {
        if (planned.has(nameKey(path)) || this.#onDisk.at(inSource(this.#planning, path))) {
          const message = `The result of ${input.path} would be called ${path}, and that name is in use. Move or rename that file first.`;
          input.problem = { code: 'name-clash', message };
          isAnyBlocked = true;
        }
        planned.add(nameKey(path));
      }
    }
    return isAnyBlocked;
  }

  #planPlace(file: PlannedFile, { to, trashed, copies }: Placement, content: Partial<PlannedFile>): void {
    for (const path of copies)
      this.created.push({
        path,
        status: 'created',
        madeFrom: file.path,
        chosenBy: file.chosenBy,
        bytes: file.bytes,
        warnings: [],
        ...content,
      });
    if (copies.length === 0 && content.result) Object.assign(file, content, { status: 'changed' });
    if (to !== undefined) [file.status, file.newPath] = ['changed', to];
    if (trashed) file.status = 'removed';
  }

  async #planResult(input: Input, draft: WorkingFile, file: PlannedFile, placement: Placement): Promise<void> {
    const planning = this.#planning;
    if (!planning.leavesWorkbooks) file.warnings.push(...staleTotals(draft, planning.progress));
    if (draft.source.layout.format === 'workbook') return this.#planWorkbook(input, draft, file, placement);
    // A file that only lost rows is seen through its source, so its result needs no index.
    const needsIndex = draft.isEdited || draft.isReordered || draft.table.layout.unwrap;
    const table = needsIndex
      ? await keepTable({ ...planning, progress: this.#shares.recording }, draft.table)
      : undefined;
    this.#planPlace(file, placement, { result: await keepText(planning, draft.table), table });
  }

  async #planWhole({ whole, rows }: Input, file: PlannedFile, placement: Placement): Promise<void> {
    const table = rows && (await keepTable({ ...this.#planning, progress: this.#shares.recording }, rows.table));
    if (!placement.trashed) file.warnings.push(...(whole?.warnings ?? []));
    if (file.sheetOf) Object.assign(file, { status: 'changed', table });
    else this.#planPlace(file, placement, { result: whole?.result, table });
  }

  async #planWorkbook(input: Input, draft: WorkingFile, file: PlannedFile, placement: Placement): Promise<void> {
    if (this.#planning.leavesWorkbooks) {
      Object.assign(file, { status: 'changed', table: await keepTable(this.#planning, draft.table) });
      return;
    }
    const content = await writeWorkbookResult(this.#planning, draft, this.#shares.workbookProgress);
    for (const path of workbookResults(input, placement)) {
      this.created.push({
        path,
        status: 'created',
        madeFrom: input.sheetOf ?? input.path,
        rowsOut: content.table?.rows,
        ...content,
      });
    }
    this.#planPlace(file, { ...placement, copies: [] }, {});
  }
}
