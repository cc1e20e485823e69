import { columnLabel } from '../../../shared/columns/header.ts';
import { dateFormat } from '../../../shared/dates/format-date.ts';
import type { Problem } from '../../../shared/problems.ts';
import type { StepOf } from '../../../shared/steps/index.ts';
import { USUAL_DATE_FORMAT } from '../../../shared/steps/tidy.ts';
import { writeAmount } from '../../../shared/values/amounts.ts';
import { bareValue } from '../../../shared/values/bare-value.ts';
import { nameCase } from '../../../shared/values/person-names.ts';
import { Units } from '../../../shared/values/units.ts';
import type { StepFile } from '../../engine/stage.ts';
import type { RowBatch } from '../../tables/row-batch.ts';
import { amountColumn, dateColumn, type TypedColumn } from '../typed-cells.ts';
import { emailTidier, type Slips } from './emails.ts';
import { ungarbled } from './garbled.ts';
import { tidySpaces } from './spaces.ts';

type Step = StepOf<'tidy'>;

/** Works on one column of one file. */
export interface ColumnTidier {
  /** Undefined where it cannot read the cell. */
  tidy(text: string, batch: RowBatch, row: number): string | undefined;
  typed?: TypedColumn<unknown>;
  warnings?(): (Problem | undefined)[];
}

export type Tidier = (file: StepFile, column: number) => ColumnTidier;

const ofText =
  (tidy: (text: string) => string | undefined): Tidier =>
  () => ({ tidy });

function dates({ format = USUAL_DATE_FORMAT, order, fileDecides }: Step): Tidier {
  const { write, showsDay } = dateFormat(format);
  return (file, column) => {
    const typed = dateColumn(file.path, column, { way: order, fileDecides });
    let century: Problem | undefined;
    function tidy(text: string, batch: RowBatch, row: number): string | undefined {
      const date = typed.read(batch, row, text);
      if (!date || (showsDay && date.parts.day === undefined)) return undefined;
      if (date.hasShortYear && (date.parts.year < 1969 || date.parts.year > new Date().getFullYear() + 1)) {
        const message = `Some years in ${file.path} have two digits, and “${text.trim()}” is taken to be in ${date.parts.year}. Check the century.`;
        century ??= { code: 'doubtful-reading', message, line: batch.lines[row] };
      }
      return write(date.parts);
    }
    return { tidy, typed, warnings: () => [typed.reader.warning, century] };
  };
}

function amounts({ decimal, fileDecides, writeDecimal, decimals = 0 }: Step): Tidier {
  return (file, column) => {
    const typed = amountColumn(file.path, column, { way: decimal, fileDecides });
    const units = new Units();
    function tidy(text: string, batch: RowBatch, row: number): string | undefined {
      const amount = typed.read(batch, row, text);
      if (!amount) return undefined;
      const written = writeAmount({ ...amount, fraction: amount.fraction.padEnd(decimals, '0') }, writeDecimal);
      // Without its sign, 5% would be a hundred times as much.
      if (amount.unit === '%') return `${written}%`;
      units.note(amount.unit);
      return written;
    }
    const where = `“${columnLabel(file.table.layout.columns, column)}” of ${file.path}`;
    const mixed = (): Problem | undefined => units.warning(where, 'Once tidied, nothing tells them apart.');
    return { tidy, typed, warnings: () => [typed.reader.warning, mixed()] };
  };
}

/** A number that has been through a spreadsheet may end in `.0`. */
const padded = (text: string, digits: number): string | undefined =>
  /^(\d+)(?:\.0)?$/.exec(bareValue(text))?.[1].padStart(digits, '0');

export async function tidierFor(step: Step, slips: Slips): Promise<Tidier> {
  switch (step.how) {
    case 'spaces':
      return ofText(tidySpaces);
    case 'upper':
      return ofText((text) => text.toUpperCase());
    case 'lower':
      return ofText((text) => text.toLowerCase());
    case 'name':
      return ofText(nameCase);
    case 'email':
      return ofText(emailTidier(step.domains, slips));
    case 'phone':
      return ofText((await import('./phones.ts')).phoneTidier(step.country));
    case 'date':
      return dates(step);
    case 'number':
      return amounts(step);
    case 'pad':
      return ofText((text) => padded(text, step.digits ?? 0));
    case 'garbled':
      return ofText(ungarbled);
  }
}
