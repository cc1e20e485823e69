import type { ListUse } from '../../../shared/api/plans.ts';
import type { Match } from '../../../shared/recipe/fields.ts';
import type { MatchKind } from '../../../shared/steps/suppress.ts';
import type { Stretch } from '../../keys/ahead/messages.ts';
import { KeyBatch } from '../../keys/key-batch.ts';
import { KeyTable } from '../../keys/key-table.ts';
import { keysOf } from '../../keys/keys-of.ts';
import type { Progress } from '../../work/progress.ts';
import { keyHolder, OutOfRoom } from '../keyed-rows.ts';
import type { StepContext } from '../step-context.ts';
import type { ListKey } from './fit-list.ts';
import { noteKinds } from './probes.ts';

export interface ListFacts {
  use: ListUse;
  kinds: Set<MatchKind>;
}

export interface ListIndex extends ListFacts {
  table: KeyTable;
}

/** A list is read whole even for the first rows, and is then kept, so the bar shows that. */
const listProgress = (context: StepContext): Progress => (context.isPartial ? context.jobProgress : context.progress);

/** One pass over a list that hands its keys to `hold`. */
export async function readEntries(
  { table, cells }: ListKey,
  match: Match,
  context: StepContext,
  hold: (keys: KeyBatch, batch: Stretch) => void,
): Promise<ListFacts> {
  const keys = new KeyBatch(context.hashMask);
  const facts = { use: { name: table.name, entries: 0, header: table.layout.header }, kinds: new Set<MatchKind>() };
  const progress = listProgress(context);
  progress.describe(`Reading ${table.name}`);
  progress.expect(table.bytes);
  for await (const batch of keysOf(table, { ...cells, match }, keys, progress)) {
    noteKinds(keys, facts.kinds);
    facts.use.entries += keys.count;
    hold(keys, batch);
  }
  return facts;
}

/** The list's keys in memory, or undefined if they do not fit. */
export async function indexList(list: ListKey, match: Match, context: StepContext): Promise<ListIndex | undefined> {
  const table = new KeyTable(context.budget);
  try {
    const facts = await readEntries(list, match, context, keyHolder(table, list.table.bytes, context.budget));
    return { ...facts, table };
  } catch (error) {
    table.release();
    if (!(error instanceof OutOfRoom)) throw error;
    listProgress(context).expect(-error.unreadBytes);
    return undefined;
  }
}
