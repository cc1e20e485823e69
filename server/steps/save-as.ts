import type { StepOf } from '../../shared/steps/index.ts';
import type { Sieve, Stage, StepFile } from '../engine/stage.ts';
import { eachFile } from '../engine/working-file.ts';
import { codecFor } from '../tables/encodings.ts';

export const saveAs = (step: StepOf<'saveAs'>): Stage => ({
  kind: 'whole',
  passes: 1,
  run: (files) => eachFile(files, (file) => file.recode(step)),
});

const onlyData = (file: StepFile): Sieve => ({
  wantedCells: 0,
  judge(batch, verdicts) {
    for (let row = 0; row < batch.count && batch.part !== 'data'; row++) verdicts.remove(row);
  },
  done({ removed }) {
    const rows = removed === 1 ? '1 row' : `${removed} rows`;
    const message = `Left out: ${rows} of ${file.path} with totals, units or notes, which an import would take for data.`;
    if (removed > 0) file.warn({ code: 'rows-left-out', message });
  },
});

export const template = ({ columns, write }: StepOf<'template'>): Stage => ({
  kind: 'whole',
  passes: write ? 3 : 2,
  run: (files) =>
    eachFile(files, async (file) => {
      await file.sieve(onlyData(file));
      const { encoding } = file.table.layout;
      const texts = columns.map(({ name, value = '' }) => name + value).join();
      // The template's own letters need only fit the template's encoding.
      if (write?.encoding && !codecFor(encoding).encode(texts)) await file.recode({ encoding: 'utf-8' });
      await file.map({});
      if (write) await file.recode({ ...write, isImport: true });
    }),
});
