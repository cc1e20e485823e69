import type { Problem } from '../../shared/problems.ts';
import { contentWords, type KeptRow } from '../../shared/recipe/row-content.ts';
import type { RowBatch } from '../tables/row-batch.ts';
import type { Progress } from '../work/progress.ts';
import { findRows, unfitNotes } from './find-rows.ts';
import type { Verdicts } from './verdicts.ts';
import { eachFile, type WorkingFile } from './working-file.ts';

/** Takes back the verdicts on rows that a person chose to keep. */
export type Spare = (batch: RowBatch, verdicts: Verdicts) => void;

/** The rows that a person chose to keep. Each decision saves one row from one step, however many are like them. */
export class KeptRows {
  readonly #decisions: KeptRow[];
  readonly #found = new Set<KeptRow>();
  /** For each file, by a row's place in its source: the decisions that may mean it. */
  readonly #candidates = new Map<WorkingFile, Map<number, KeptRow[]>>();
  /** The step and the row that each has been used for. */
  readonly #saved = new Map<KeptRow, string>();

  constructor(decisions: KeptRow[] = []) {
    this.#decisions = decisions;
  }

  /** Comes before the steps with these ops. */
  async find(files: WorkingFile[], ops: string[], progress: Progress): Promise<void> {
    const decisions = this.#decisions.filter(({ despite }) => ops.includes(despite));
    const places = decisions.map((): { file: WorkingFile; row: number; sheetRow: number }[] => []);
    const contents = decisions.map(({ row }) => row);
    await eachFile(contents.length > 0 ? files : [], async (file) => {
      for (const { index, ...place } of await findRows(file, contents, progress))
        places[index].push({ file, ...place });
    });
    decisions.forEach((decision, index) => {
      const meant = places[index].find(
        ({ file, sheetRow }) => file.path === decision.at?.path && sheetRow === decision.at.sheetRow,
      );
      for (const { file, row } of meant ? [meant] : places[index]) {
        const rows = this.#candidates.get(file) ?? new Map<number, KeptRow[]>();
        this.#candidates.set(file, rows.set(row, [...(rows.get(row) ?? []), decision]));
        this.#found.add(decision);
      }
    });
  }

  /** For one step. It may go through a file again, and then saves the same rows. */
  sparing(op: string, step: number): (file: WorkingFile) => Spare | undefined {
    const saved = this.#saved;
    return (file) => {
      const candidates = this.#candidates.get(file);
      if (!candidates) return undefined;
      return (batch, verdicts) => {
        for (let row = 0; row < batch.count; row++) {
          const decisions = verdicts.isRemoved(row) && candidates.get(batch.rows[row]);
          if (!decisions) continue;
          const place = `${step} ${file.number} ${batch.rows[row]}`;
          const decision = decisions.find((each) => each.despite === op && (saved.get(each) ?? place) === place);
          if (!decision) continue;
          saved.set(decision, place);
          verdicts.marks[row] = 0;
        }
      };
    };
  }

  notes(): Problem[] {
    const unfit = this.#decisions.filter((decision) => !this.#found.has(decision));
    return unfitNotes(
      'Chosen to be kept, but changed or no longer in the files',
      unfit.map(({ row }) => `“${contentWords(row)}”`),
    );
  }
}
