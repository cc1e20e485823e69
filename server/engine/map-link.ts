import type { Shape } from '../../shared/columns/header.ts';
import type { RowBatch } from '../tables/row-batch.ts';
import { scanFile } from '../tables/scan-file.ts';
import { readRange } from '../work/file-io.ts';
import type { Progress } from '../work/progress.ts';
import { CellChanges } from './cell-changes.ts';
import type { Form, Link } from './link.ts';
import { layoutAfter, movesNothing, topAfter } from './reshape.ts';
import { RowComposer } from './row-composer.ts';
import type { Mapper } from './stage.ts';
import type { WorkingFile } from './working-file.ts';

/** An accent far down the file may show that it is not UTF-8, so that is found out before any is written. */
function settledEncoding({ table }: WorkingFile, progress: Progress): string {
  for (const _ of table.layout.encodingSettled ? [] : scanFile(table, { ...table, wantedCells: 0 })) {
    progress.advance(0);
    if (table.layout.encodingSettled) break;
  }
  table.layout.encodingSettled = true;
  return table.layout.encoding;
}

export interface Mapping {
  step: number;
  file: WorkingFile;
  /** Of the rows that it is given. */
  form: Form;
  shape: Shape | undefined;
  progress: Progress;
}

function reshaped({ file, form }: Mapping, shape: Shape, after: Form['layout'], composer: RowComposer): Form {
  const { layout, columnIds } = form;
  const top = form.top ?? readRange(file.table.location, 0, layout.dataStart.offset);
  if (!after.header && shape.columns.some(({ from }) => from === undefined)) {
    const message = `${file.path} has no header row, so its new columns have no headings either.`;
    file.warnings.push({ code: 'doubtful-reading', message });
  }
  const newTop = topAfter(top, layout, after, shape, composer);
  if (movesNothing(shape, layout) && newTop.equals(top)) return form;
  const ids = shape.columns.map(({ from }) => (from === undefined ? file.nextColumnId++ : columnIds[from]));
  return { layout: after, columnIds: ids, top: newTop };
}

/** Passes on every row, in the step's shape and with the cells that the mapper sets. */
export function mapLink(mapping: Mapping, { map, done }: Mapper): Link {
  const { step, file, form, shape, progress } = mapping;
  const layout = shape ? layoutAfter(file.path, form.layout, shape) : form.layout;
  const moves = shape && !movesNothing(shape, form.layout);
  const trims = (batch: RowBatch): boolean =>
    shape?.dropsExtraCells === true &&
    batch.starts.subarray(0, batch.count).some((_, row) => batch.cellCount(row) > layout.width);
  const composer = new RowComposer({
    name: file.path,
    layout,
    shape: moves || shape?.dropsExtraCells ? shape : undefined,
    settledEncoding: () => settledEncoding(file, progress),
  });
  return {
    step,
    form: shape ? reshaped(mapping, shape, layout, composer) : form,
    wantedCells:
      shape?.dropsExtraCells && !map ? Math.max(...shape.columns.map(({ from = 0 }) => from + 1)) : undefined,
    done,
    async work(batch, record) {
      const cells = new CellChanges();
      await map?.(batch, cells);
      const changes = cells.inOrder();
      changes.forEach(({ row }, at) => {
        if (row !== changes[at - 1]?.row) record?.edited(batch, row);
      });
      record?.flagged(batch, cells);
      if (!moves && changes.length === 0 && !trims(batch)) return undefined;
      if (record) file.isEdited = true;
      return { pieces: composer.compose(batch, changes) };
    },
  };
}
