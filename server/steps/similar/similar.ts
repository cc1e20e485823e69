import type { ListUse } from '../../../shared/api/plans.ts';
import { GROUP_LEVELS, type Held } from '../../../shared/api/similar.ts';
import type { ColumnKind } from '../../../shared/columns/kinds.ts';
import { loose } from '../../../shared/loose.ts';
import { type Problem, ProblemError } from '../../../shared/problems.ts';
import type { StepOf } from '../../../shared/steps/index.ts';
import type { Stage, StepOutcome, WholeFile } from '../../engine/stage.ts';
import { bytesOfTables, eachFile } from '../../engine/working-file.ts';
import { batchesOf } from '../../tables/table.ts';
import { KEEP_ONE_PASSES } from '../dedupe/keep-one.ts';
import type { StepContext } from '../step-context.ts';
import { IDENTIFYING, namesColumns } from './guess-kinds.ts';
import { findLinks } from './match/links.ts';
import { Rulings } from './match/rulings.ts';
import { checkIdentifying, heldIn, Pool, type Surveyed, survey } from './pool.ts';
import { removalOfListed, removalOfRepeats } from './removal.ts';
import { type Found, type GroupLines, Review } from './review.ts';

/** Its own passes: to see what the columns hold, to compare, and to copy the groups' rows. */
const PASSES = 3;
/** What the work between the passes weighs on the bar, in passes. */
const WEIGHTS = { reading: 30, comparing: 70, explaining: 15 };
const ALL_WEIGHTS = WEIGHTS.reading + WEIGHTS.comparing + WEIGHTS.explaining;

const NAMES: ColumnKind[] = ['name', 'firstName', 'surname'];

function checkComparable(file: Surveyed, list: Surveyed): void {
  const [ofFile, ofList] = [file, list].map(({ kinds }) =>
    kinds.filter((kind) => IDENTIFYING.includes(kind)).map((kind) => (NAMES.includes(kind) ? 'name' : kind)),
  );
  if (file.count === 0 || list.count === 0 || ofFile.some((kind) => ofList.includes(kind))) return;
  const message = `${file.name} and ${list.name} seem to have no kind of column in common, such as names, e-mail addresses or phones. Say what their columns hold.`;
  throw new ProblemError('choose-column', message);
}

function reviewNote(groups: number, hasList: boolean): Problem {
  const [one, many] = hasList
    ? ['row may be on the list, and stays', 'rows may be on the list, and stay']
    : ['group of rows may be duplicates, and stays', 'groups of rows may be duplicates, and stay'];
  const message = `${groups.toLocaleString('en')} ${groups === 1 ? one : many} until you decide.`;
  return { code: 'needs-review', message };
}

/** One run of the step. */
class Search {
  readonly #step: StepOf<'similar'>;
  readonly #context: StepContext;
  readonly #labels: string[] = [];
  readonly #lines: GroupLines = { likely: [], decided: [], sure: [] };
  readonly #holds = new Map<Held['column'], Held>();
  #listHolds: Held[] | undefined;
  #listUse: ListUse | undefined;

  constructor(step: StepOf<'similar'>, context: StepContext) {
    this.#step = step;
    this.#context = context;
  }

  async run(files: WholeFile[]): Promise<void> {
    const { columns, holds, across } = this.#step;
    this.#context.progress.expect(bytesOfTables(files) * ALL_WEIGHTS);
    const list = await this.#surveyList();
    const surveyed = new Map<WholeFile, Surveyed>();
    const surveyFile = async (file: WholeFile): Promise<void> => {
      const rows = { name: file.path, layout: file.table.layout, batches: () => file.batches() };
      const table = await survey(rows, holds, columns && file.looksAt(columns));
      this.#noteHolds(heldIn(table));
      checkIdentifying(table);
      if (list) checkComparable(table, list);
      surveyed.set(file, table);
    };
    if (across === 'all' && !list) for (const file of files) await surveyFile(file);
    else await eachFile(files, surveyFile);
    if (list || across === 'all') await this.#search([...surveyed.keys()], [...surveyed.values()], list);
    else await eachFile(files, (file) => this.#search([file], [surveyed.get(file) as Surveyed]));
  }

  outcome(): StepOutcome {
    const { likely, decided, sure } = this.#lines;
    const groups = { likely: likely.length, decided: decided.length, sure: sure.length };
    const isWaiting = groups.likely > 0 && this.#step.remove === 'sure';
    return {
      list: this.#listUse,
      labels: this.#labels,
      likeness: { groups, holds: [...this.#holds.values()], listHolds: this.#listHolds },
      groupLines: GROUP_LEVELS.flatMap((level) => this.#lines[level]),
      notes: isWaiting ? [reviewNote(groups.likely, this.#listUse !== undefined)] : [],
    };
  }

  /** The first file that has a column speaks for all. */
  #noteHolds(holds: Held[]): void {
    for (const held of holds) if (!this.#holds.has(held.column)) this.#holds.set(held.column, held);
  }

  async #surveyList(): Promise<Surveyed | undefined> {
    const { lists, progress } = this.#context;
    if (!this.#step.list) return undefined;
    let table = await lists.open(this.#step.list);
    // A wrong guess at a header would let a listed person through.
    if (table.layout.header && !namesColumns(table.layout.columns))
      table = await lists.open(this.#step.list, { header: false });
    progress.expect(table.bytes * (PASSES + ALL_WEIGHTS));
    const list = await survey({ ...table, batches: () => batchesOf(table, progress) }, this.#step.listHolds);
    this.#listUse = { name: list.name, entries: list.count, header: list.layout.header };
    this.#listHolds = heldIn(list);
    return list;
  }

  async #search(files: WholeFile[], tables: Surveyed[], list?: Surveyed): Promise<void> {
    if (files.length === 0) return;
    const step = this.#step;
    const { progress } = this.#context;
    const pool = new Pool(list ? [...tables, list] : tables);
    const decisions = step.decisions ?? [];
    let bytes = 0;
    const ruledRows = await pool.read(new Set(decisions.flatMap(({ people }) => people.flat())), (read) => {
      bytes += read;
      progress.advance(read * WEIGHTS.reading);
    });
    const rulings = new Rulings(decisions, ruledRows);

    progress.describe('Looking for near matches');
    const listStart = list && pool.starts[files.length];
    const linked = findLinks(pool.records, (share) => progress.advance(share * bytes * WEIGHTS.comparing), listStart);
    const compared = new Set(linked.comparer.fields.map(({ header }) => loose(header)));
    for (const { column, isUnique } of heldIn(tables[0], compared)) {
      if (isUnique) Object.assign(this.#holds.get(column) as Held, { isUnique });
    }

    const check = (): void => progress.advance(0);
    const removal = (list ? removalOfListed : removalOfRepeats)({
      step,
      files,
      pool,
      linked,
      rulings,
      labels: this.#labels,
      check,
    });
    const decided = rulings.all
      .map(
        ({ people }): Found => ({
          level: 'decided',
          rows: people.flat().sort((a, b) => a - b),
          personOf: (row) => people.findIndex((rows) => rows.includes(row)),
        }),
      )
      .filter(({ rows }) => listStart === undefined || (rows[0] < listStart && rows[rows.length - 1] >= listStart));
    const groups = [...removal.groups, ...decided];
    const review = new Review(pool, linked, list !== undefined);
    await review.readRows(groups);
    const removed = await removal.run();
    progress.describe('Putting the matches into words');
    const advance = (): void => progress.advance((bytes * WEIGHTS.explaining) / groups.length);
    review.write(groups, (row) => removed.has(row), this.#lines, advance);
  }
}

export function similar(step: StepOf<'similar'>, context: StepContext): Stage {
  const search = new Search(step, context);
  return {
    kind: 'whole',
    passes: PASSES + KEEP_ONE_PASSES,
    rereads: true,
    run: (files) => search.run(files),
    outcome: () => search.outcome(),
  };
}
