import type { StepOf } from '../../../shared/recipe/recipe.ts';
import type { Judge, Sieve, Stage, WholeFile } from '../../engine/stage.ts';
import { bytesOfTables, eachFile } from '../../engine/working-file.ts';
import { KeyBatch, OWNER, POSITION, SHEET_ROW } from '../../keys/key-batch.ts';
import { type KeyOptions, KeyReader } from '../../keys/key-reader.ts';
import { KeyTable, type OnMatch } from '../../keys/key-table.ts';
import { keysOf } from '../../keys/keys-of.ts';
import { Spill } from '../../keys/spill.ts';
import type { Layout } from '../../tables/layout.ts';
import { MarkCursor } from '../../work/mark-cursor.ts';
import { checkPositions, keyHolder, OutOfRoom, wholeRowLike } from '../keyed-rows.ts';
import type { StepContext } from '../step-context.ts';
import { KEEP_ONE_PASSES, keepOneOfEach } from './keep-one.ts';
import { NotedRepeats } from './noted-repeats.ts';

// A removed row's mark names the row that stays: its file as the detail, and its sheet row.

/** Files within which no key may repeat. */
interface Pool {
  step: StepOf<'dedupe'>;
  files: WholeFile[];
  bytes: number;
  /** The first file's, by which whole rows are lined up. */
  layout: Layout;
  context: StepContext;
  keys: KeyBatch;
  /** Which row of a key the others are said to repeat. */
  remembers: 'first' | 'last';
  sieve(file: WholeFile, sieve: Sieve): Promise<void>;
}

/** The row that stays then depends on the cells of all its repeats. */
const looksAtCells = ({ keep, fill }: StepOf<'dedupe'>): boolean => keep === 'fullest' || fill;

function keyOptions({ step, layout }: Pick<Pool, 'step' | 'layout'>, file: WholeFile): KeyOptions {
  const columns = step.columns && file.looksAt(step.columns);
  const cells = columns ? { columns } : wholeRowLike(file.table.layout, layout);
  return { ...cells, match: step.match, includesBlanks: step.blanks === 'match', owner: file.number };
}

const isOwnRow = ({ words }: KeyBatch, record: number, owner: number, sheetRow: number): boolean =>
  words[record + SHEET_ROW] >>> 0 === sheetRow && words[record + OWNER] === owner;

async function dedupeInMemory(pool: Pool, table: KeyTable): Promise<void> {
  const { remembers, files, context, keys } = pool;
  const hold = keyHolder(table, pool.bytes, context.budget);
  for (const file of remembers === 'last' ? files : []) {
    const reader = new KeyReader(keyOptions(pool, file));
    for await (const batch of file.batches(reader.wantedCells)) {
      reader.read(batch, keys);
      hold(keys, batch, { remembers: 'last' });
    }
  }
  for (const file of files) {
    const reader = new KeyReader(keyOptions(pool, file));
    const judge: Judge = (batch, verdicts) => {
      reader.read(batch, keys);
      const remove: OnMatch = (record, owner, sheetRow) => {
        if (isOwnRow(keys, record, owner, sheetRow)) return;
        verdicts.remove(reader.rowOf(batch, keys.words[record + POSITION]), owner, sheetRow);
      };
      if (remembers === 'last') table.find(keys, remove);
      else hold(keys, batch, { onMatch: remove });
    };
    await pool.sieve(file, { judge, wantedCells: reader.wantedCells });
  }
}

/** Files that were finished before memory ran out have no repeats left, and come through unchanged. */
async function dedupeOnDisk(pool: Pool, spill: Spill): Promise<void> {
  const { remembers, files, context, keys } = pool;
  const bytes = bytesOfTables(files);
  context.progress.expect(bytes * 2.5);
  const held = spill.newPartitions();
  let rows = 0;
  for (const file of files) {
    const options = { ...keyOptions(pool, file), firstPosition: rows };
    const dealt = new KeyBatch(context.hashMask);
    context.progress.describe(`Reading ${file.path}`);
    for await (const batch of keysOf(file.table, options, dealt, context.progress)) {
      rows += batch.count;
      checkPositions(rows);
      held.addAll(dealt);
    }
  }
  await held.finish();

  const repeats = spill.newMarkLog();
  context.progress.describe('Looking for repeats');
  await spill.match({
    held,
    remembers,
    sought: remembers === 'last' ? held : undefined,
    progressBytes: bytes / 2,
    keys,
    onMatch(record, owner, sheetRow) {
      if (!isOwnRow(keys, record, owner, sheetRow)) repeats.mark(keys.words[record + POSITION], sheetRow, owner);
    },
  });

  const cursor = new MarkCursor(repeats, rows, context.budget.available / 4);
  let position = 0;
  const judge: Judge = (batch, verdicts) => {
    for (let row = 0; row < batch.count; row++) {
      cursor.seek(position++);
      if (cursor.first !== 0) verdicts.remove(row, cursor.second, cursor.first);
    }
  };
  for (const file of files) await pool.sieve(file, { judge, wantedCells: 0 });
}

async function dedupeAll(step: StepOf<'dedupe'>, files: WholeFile[], context: StepContext): Promise<void> {
  const keys = new KeyBatch(context.hashMask);
  let table = new KeyTable(context.budget);
  const findRepeats = async (pool: Pool): Promise<void> => {
    try {
      await dedupeInMemory(pool, table);
    } catch (error) {
      if (!(error instanceof OutOfRoom)) throw error;
      context.progress.expect(-error.unreadBytes - (pool.remembers === 'last' ? pool.bytes : 0));
      table.release();
      table = new KeyTable(context.budget);
      const spill = new Spill(bytesOfTables(pool.files), context);
      await dedupeOnDisk(pool, spill).finally(() => spill.remove());
    }
  };
  const dedupePool = async (some: WholeFile[]): Promise<void> => {
    const pool = { step, files: some, bytes: bytesOfTables(some), layout: some[0].table.layout, keys, context };
    // A missing column is better found before the first file is read than after the last.
    for (const file of some) keyOptions(pool, file);
    if (!looksAtCells(step)) {
      const remembers = step.keep === 'last' ? 'last' : 'first';
      return findRepeats({ ...pool, remembers, sieve: (file, sieve) => file.sieve(sieve) });
    }
    const noted = new NotedRepeats();
    await findRepeats({ ...pool, remembers: 'first', sieve: (file, sieve) => noted.note(file, sieve) });
    await keepOneOfEach(some, {
      ...step,
      groupOf: (file, sheetRow) => noted.groupOf(file, sheetRow),
      referenceOf: (_, staying) => staying.sheetRow,
    });
  };
  try {
    if (step.across === 'file') await eachFile(files, (file) => dedupePool([file]));
    else if (files.length > 0) await dedupePool(files);
  } finally {
    table.release();
  }
}

export const dedupe = (step: StepOf<'dedupe'>, context: StepContext): Stage => ({
  kind: 'whole',
  passes: looksAtCells(step) ? 1 + KEEP_ONE_PASSES : step.keep === 'last' ? 2 : 1,
  rereads: step.fill,
  run: (files) => dedupeAll(step, files, context),
});
