import { isBlank } from '../../../shared/loose.ts';
import type { Amount } from '../../../shared/values/amounts.ts';
import { Units } from '../../../shared/values/units.ts';
import type { RowBatch } from '../../tables/row-batch.ts';
import { longerThan } from '../../work/arrays.ts';
import type { TypedColumn } from '../typed-cells.ts';
import { ExactSums, SAFE_DIGITS } from './exact-sums.ts';

const [MINUS, POINT, ZERO] = Buffer.from('-.0');
const [HAS_AMOUNT, HAS_UNREAD] = [1, 2];

export interface Adding {
  typed: TypedColumn<Amount>;
  /** Waited for before a cell that reads both ways. */
  learn(): Promise<void>;
  onUnread(batch: RowBatch, row: number, text: string): void;
}

/** The sums of one column, over all the files. */
export class SummedColumn {
  readonly sums = new ExactSums();
  readonly units = new Units();
  #states: Uint8Array = new Uint8Array(0);

  /** Gives what adds up the batches of one file. */
  adderFor({
    typed,
    learn,
    onUnread,
  }: Adding): (batch: RowBatch, groups: Int32Array, groupCount: number) => Promise<void> {
    const { column, reader } = typed;
    let [hasLearnt, takesPoint] = [!reader.learns, false];
    return async (batch, groups, groupCount) => {
      this.#states = longerThan(this.#states, groupCount);
      for (let row = 0; row < batch.count; row++) {
        const group = groups[row];
        if (column >= batch.cellCount(row) || this.#addPlain(batch, row, column, group, takesPoint)) continue;
        const text = batch.cell(row, column);
        if (isBlank(text)) continue;
        const way = typed.learn(batch, row, text);
        if (way === 'either' && !hasLearnt) {
          await learn();
          hasLearnt = true;
        }
        const amount = typed.read(batch, row, text);
        this.#states[group] |= amount ? HAS_AMOUNT : HAS_UNREAD;
        if (!amount) {
          onUnread(batch, row, text);
          continue;
        }
        takesPoint ||= way === '.';
        this.units.note(amount.unit);
        this.sums.add(group, amount);
      }
    };
  }

  /** Blank where none of the group's amounts could be read, since that is not zero. */
  textOf(group: number): string {
    return this.#states[group] === HAS_UNREAD ? '' : this.sums.textOf(group);
  }

  /** Adds a cell such as -12.50 straight from its bytes, or returns false. Three decimals might be thousands. */
  #addPlain(batch: RowBatch, row: number, column: number, group: number, takesPoint: boolean): boolean {
    const { text } = batch;
    const [start, end] = [batch.cellStart(row, column), batch.cellEnd(row, column)];
    const first = text[start] === MINUS ? start + 1 : start;
    if (first >= end || end - first > SAFE_DIGITS) return false;
    let units = 0;
    let decimals = 0;
    for (let at = first; at < end; at++) {
      const digit = text[at] - ZERO;
      if (digit >= 0 && digit <= 9) units = units * 10 + digit;
      else if (text[at] === POINT && takesPoint && decimals === 0 && at + 1 < end && end - at !== 4)
        decimals = end - at - 1;
      else return false;
    }
    this.sums.addUnits(group, first > start ? -units : units, decimals);
    this.#states[group] |= HAS_AMOUNT;
    return true;
  }
}
