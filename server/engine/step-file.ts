import { columnLabel, findColumns } from '../../shared/columns/header.ts';
import type { Problem } from '../../shared/problems.ts';
import type { Column } from '../../shared/recipe/fields.ts';
import type { RowContent } from '../../shared/recipe/row-content.ts';
import { factsOf, type RowStep } from '../../shared/steps/index.ts';
import { NOT_DATA, type Part, PartFilter } from '../tables/parts/parts.ts';
import type { RowBatch } from '../tables/row-batch.ts';
import { batchesOf, type Table } from '../tables/table.ts';
import type { Typing } from '../tables/workbooks/writing/typed-values.ts';
import type { MemoryBudget } from '../work/memory-budget.ts';
import { keepFirstRows } from './cut.ts';
import type { DraftOptions } from './draft.ts';
import { type FoundRow, findRows } from './find-rows.ts';
import type { Spare } from './kept-rows.ts';
import type { Form, Link } from './link.ts';
import { mapLink } from './map-link.ts';
import { Pass } from './pass.ts';
import { type Recoding, recode } from './recode.ts';
import { sortRows } from './reorder.ts';
import { sieveLink } from './sieve-link.ts';
import type { Mapper, Sieve, WholeFile, WriteKey } from './stage.ts';
import type { WorkingFile } from './working-file.ts';

type Work<Answers> = (batch: RowBatch, answers: Answers) => void | Promise<void>;

export interface Running extends DraftOptions {
  step: RowStep;
  /** The step's place in the recipe, from 0. */
  index: number;
  budget: MemoryBudget;
  spareIn?(file: WorkingFile): Spare | undefined;
}

/** The diff of a file that is both edited and sorted needs to know where each row went. */
export const draftOptions = (file: WorkingFile, options: DraftOptions): DraftOptions => ({
  ...options,
  keepsOrigins: options.keepsOrigins || file.isReordered,
});

/** A file as one step sees it. With a `shared` pass, that is after the links which the pass has so far. */
export class FileInStep implements WholeFile {
  readonly path: string;
  readonly number: number;
  readonly #file: WorkingFile;
  readonly #running: Running;
  readonly #hiddenParts: Part[];
  readonly #shared: Pass | undefined;
  /** What the step was given, whatever links come after it. */
  readonly #form: Form | undefined;

  constructor(file: WorkingFile, running: Running, shared?: Pass) {
    this.path = file.path;
    this.number = file.number;
    this.#file = file;
    this.#running = running;
    const seen: Part[] = factsOf(running.step).alsoSees?.(running.step) ?? [];
    this.#hiddenParts = NOT_DATA.filter((part) => !seen.includes(part));
    this.#shared = shared;
    this.#form = shared?.form;
  }

  get table(): Table {
    const { table } = this.#file;
    return { ...table, layout: this.#form?.layout ?? table.layout, hiddenParts: this.#hiddenParts };
  }

  get source(): Table {
    return this.#file.source;
  }

  get problem(): Problem | undefined {
    return this.#file.problem;
  }

  set problem(problem: Problem | undefined) {
    this.#file.problem = problem;
  }

  looksAt(columns: Column[]): number[] {
    const { table } = this;
    const places = findColumns(table, columns);
    const ids = places.map((place) => (this.#form ?? this.#file).columnIds[place]);
    Object.assign(this.#file.tallies[this.#running.index], {
      keyColumns: ids.filter((id) => id < this.#file.source.layout.width),
      keyNames: places.map((place) => columnLabel(table.layout.columns, place)),
    });
    return places;
  }

  findRows(contents: RowContent[]): Promise<FoundRow[]> {
    return findRows(this.#file, contents, this.#running.progress);
  }

  types(columns: number[], typing: Typing): void {
    for (const column of columns) this.#file.typings.set((this.#form ?? this.#file).columnIds[column], typing);
  }

  warn(warning: Problem): void {
    this.#file.warnings.push(warning);
  }

  async *look(wantedCells?: number): AsyncGenerator<RowBatch> {
    const { progress } = this.#running;
    progress.expect(this.#file.table.bytes);
    const filter = new PartFilter(this.#hiddenParts);
    for await (const batch of (this.#shared ?? new Pass(this.#file)).look(progress, wantedCells))
      yield* filter.show(batch);
  }

  batches(wantedCells?: number): AsyncGenerator<RowBatch> {
    this.#running.progress.describe(`Reading ${this.path}`);
    return batchesOf(this.table, this.#running.progress, wantedCells);
  }

  sieve(sieve: Sieve): Promise<void> {
    return this.#alone((pass) => this.sieveLink(pass, sieve));
  }

  map(mapper: Mapper): Promise<void> {
    return this.#alone((pass) => this.mapLink(pass, mapper));
  }

  recode(recoding: Recoding): Promise<void> {
    return recode(this.#file, recoding, this.#running);
  }

  keepFirst(rows: number): Promise<void> {
    return keepFirstRows(this.#file, rows, this.#running.index, draftOptions(this.#file, this.#running));
  }

  sortBy(writeKey: WriteKey): Promise<void> {
    const keepsOrigins = this.#running.keepsOrigins || this.#file.isEdited;
    return sortRows(this.#file, writeKey, { ...this.#running, keepsOrigins });
  }

  sieveLink({ form }: Pass, sieve: Sieve): Link {
    const shown = { ...sieve, judge: this.#shown(sieve.judge) };
    return sieveLink(this.#running.index, form, shown, this.#running.spareIn?.(this.#file));
  }

  mapLink({ form }: Pass, mapper: Mapper): Link {
    const { step, index, progress } = this.#running;
    const shape = factsOf(step).shape?.(step, this.table);
    return mapLink(
      { step: index, file: this.#file, form, shape, progress },
      { ...mapper, map: mapper.map && this.#shown(mapper.map) },
    );
  }

  /** The work, on only those rows that the step sees. */
  #shown<Answers>(work: Work<Answers>): Work<Answers> {
    const filter = new PartFilter(this.#hiddenParts);
    return async (batch, answers) => {
      for (const shown of filter.show(batch)) await work(shown, answers);
    };
  }

  #alone(linkOf: (pass: Pass) => Link): Promise<void> {
    const pass = new Pass(this.#file);
    pass.add(linkOf(pass));
    return pass.run(draftOptions(this.#file, this.#running));
  }
}
