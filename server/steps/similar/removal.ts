import type { StepOf } from '../../../shared/steps/index.ts';
import { likenessLabel } from '../../../shared/steps/similar.ts';
import type { WholeFile } from '../../engine/stage.ts';
import { keepOneOfEach } from '../dedupe/keep-one.ts';
import { findGroups } from './match/groups.ts';
import type { Linked } from './match/links.ts';
import { findListed } from './match/listed.ts';
import { Pair } from './match/pair.ts';
import type { Rulings } from './match/rulings.ts';
import type { Pool } from './pool.ts';
import { reasonOf } from './reasons.ts';
import type { Found } from './review.ts';

/** Files whose rows have been compared. */
export interface Compared {
  step: StepOf<'similar'>;
  files: WholeFile[];
  pool: Pool;
  linked: Linked;
  rulings: Rulings;
  /** The step's, to which the reasons are added. */
  labels: string[];
  /** Throws once the job is cancelled. */
  check(): void;
}

export interface Removal {
  /** Without the decided ones. */
  groups: Found[];
  /** Gives the rows that it removed. */
  run(): Promise<Set<number>>;
}

/** Gives the number of a new label, which says why a row goes for the sake of another. */
function labeller({ pool, linked, rulings, labels }: Compared): (row: number, other: number) => number {
  const pair = new Pair(linked.comparer);
  return (row, other) => {
    let why = reasonOf(pair.compare(other, row));
    if (rulings.on(row, other) === 'same') why = 'decided in the review';
    else if (linked.model.weigh(pair) <= 1) why = `${why ? `${why}; ` : ''}both are like other rows of one group`;
    return labels.push(likenessLabel(pool.sheetRows[other], why)) - 1;
  };
}

/** Finds a row of the pool by its file and sheet row, among the given rows only. */
function rowFinder(
  { files, pool }: Compared,
  rows: Iterable<number>,
): (file: WholeFile, sheetRow: number) => number | undefined {
  const byFile = new Map(files.map((file) => [file, new Map<number, number>()]));
  for (const row of rows) byFile.get(files[pool.tableOf(row)])?.set(pool.sheetRows[row], row);
  return (file, sheetRow) => byFile.get(file)?.get(sheetRow);
}

export function removalOfRepeats(compared: Compared): Removal {
  const { step, files, linked, rulings, check } = compared;
  const { sure, likely } = findGroups(linked, rulings, check);
  const members = new Map<number, number[]>();
  for (const [row, first] of likely.entries()) {
    if (first !== row) members.get(first)?.push(row) ?? members.set(first, [first, row]);
  }
  const personOf = (row: number): number => sure[row];
  const groups = [...members.values()]
    .sort((a, b) => a[0] - b[0])
    .map((rows): Found => ({ level: rows.every((row) => sure[row] === rows[0]) ? 'sure' : 'likely', rows, personOf }))
    .filter(({ level, rows }) => level === 'likely' || rows.some((row) => rulings.on(rows[0], row) !== 'same'));

  async function run(): Promise<Set<number>> {
    const groupOf = step.remove === 'sure' ? sure : likely;
    const rowAt = rowFinder(compared, [...members.values()].flat());
    const wanted = new Map(
      rulings.all.flatMap(({ people, cells }) => (cells ? people.map(([row]) => [groupOf[row], cells] as const) : [])),
    );
    const [removed, labelFor] = [new Set<number>(), labeller(compared)];
    await keepOneOfEach(files, {
      ...step,
      groupOf: (file, sheetRow) => groupOf[rowAt(file, sheetRow) ?? -1],
      wanted: (group) => wanted.get(group),
      onRemoved: ({ file, sheetRow }) => removed.add(rowAt(file, sheetRow) as number),
      referenceOf(...places) {
        const [row, staying] = places.map(({ file, sheetRow }) => rowAt(file, sheetRow) as number);
        return labelFor(row, staying);
      },
    });
    return removed;
  }
  return { groups, run };
}

export function removalOfListed(compared: Compared): Removal {
  const { step, files, pool, linked, rulings } = compared;
  const listed = findListed(linked, pool.starts[files.length], rulings);
  const groups = [...listed]
    .filter(([, { level }]) => level !== 'decided')
    .map(
      ([row, { entry, level }]): Found => ({
        level,
        rows: [row, entry],
        personOf: (each) => (level === 'sure' ? 0 : each),
      }),
    );

  async function run(): Promise<Set<number>> {
    const going = [...listed.keys()].filter((row) => step.remove === 'likely' || listed.get(row)?.level !== 'likely');
    const [rowAt, labelFor] = [rowFinder(compared, going), labeller(compared)];
    const removed = new Set<number>();
    for (const file of files) {
      await file.sieve({
        wantedCells: 0,
        settled(batch, verdicts) {
          for (const at of verdicts.removedRows(batch.count)) removed.add(rowAt(file, batch.sheetRows[at]) as number);
        },
        judge(batch, verdicts) {
          for (let at = 0; at < batch.count; at++) {
            const row = rowAt(file, batch.sheetRows[at]);
            if (row !== undefined) verdicts.remove(at, 0, labelFor(row, listed.get(row)?.entry as number));
          }
        },
      });
    }
    return removed;
  }
  return { groups, run };
}
