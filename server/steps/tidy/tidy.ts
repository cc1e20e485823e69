import { isBlank } from '../../../shared/loose.ts';
import type { StepOf } from '../../../shared/steps/index.ts';
import type { Mapper, Stage, StepFile } from '../../engine/stage.ts';
import type { RowBatch } from '../../tables/row-batch.ts';
import { Flagger } from '../flagged.ts';
import { learnWays } from '../typed-cells.ts';
import type { Slips } from './emails.ts';
import { type Tidier, tidierFor } from './tidiers.ts';

/** Bad bytes would not survive an edit, and a code page holds few letters. */
function canWrite(batch: RowBatch, row: number, column: number, text: string): boolean {
  if (!/[^\0-\x7f]/.test(text)) return true;
  return batch.codec.encode(text) !== undefined && !(text.includes('\uFFFD') && batch.damagedCell(row, column));
}

async function mapperOf(step: StepOf<'tidy'>, tidier: Tidier, file: StepFile): Promise<Mapper> {
  const all = Array.from({ length: file.table.layout.width }, (_, column) => column);
  const columns = [...new Set(step.columns ? file.looksAt(step.columns) : all)];
  const tidiers = columns.map((column) => tidier(file, column));
  if (step.how === 'number') file.types(columns, { as: 'number', mark: step.writeDecimal ?? '.' });
  if (step.how === 'date') file.types(columns, { as: 'date', order: /^M.*d/.test(step.format ?? '') ? 'mdy' : 'dmy' });
  const flagger = new Flagger(step);
  await learnWays(
    tidiers.flatMap(({ typed }) => typed ?? []),
    (wantedCells) => file.look(wantedCells),
  );
  return {
    map(batch, cells) {
      for (let row = 0; row < batch.count; row++) {
        for (let at = 0; at < columns.length; at++) {
          const column = columns[at];
          const before = batch.cell(row, column);
          if (before === '' || (step.how !== 'spaces' && isBlank(before))) continue;
          const text = tidiers[at].tidy(before, batch, row);
          if (text === before) continue;
          if (text !== undefined && canWrite(batch, row, column, text)) cells.set(row, column, text, before);
          else flagger.flag(cells, batch, row, column);
        }
      }
    },
    done(done) {
      flagger.warn(file, done, 'not-tidied', 'Such cells stay as they are.');
      for (const warning of tidiers.flatMap(({ warnings }) => warnings?.() ?? [])) if (warning) file.warn(warning);
    },
  };
}

export async function tidy(step: StepOf<'tidy'>): Promise<Stage> {
  const slips: Slips = new Map();
  const tidier = await tidierFor(step, slips);
  return {
    kind: 'map',
    open: (file) => mapperOf(step, tidier, file),
    outcome: () => (slips.size > 0 ? { slips: Object.fromEntries(slips) } : {}),
  };
}
