import { longerThan } from '../work/arrays.ts';
import { inBatches } from '../work/shelf/iterables.ts';
import { LineReader, type ReadAt } from '../work/shelf/lines.ts';
import { type Sequence, sequence, sequenceOf } from '../work/shelf/sequence.ts';
import { type Journal, journalSchema } from './entry.ts';

// A journal is one JSON object, with each item of its lists on a line of its own. So a person can search it for a file's
// name, and it can be read an item at a time. Recovery writes no copy of it, since the disk may be full.

const LISTS = ['folders', 'foldersToMake', 'foldersToRemove', 'entries'] as const;
const OPENS_LIST = new RegExp(`"(${LISTS.join('|')})":\\[$`);
const ITEMS_PER_PIECE = 256;

type ListName = (typeof LISTS)[number];

export function* journalText(journal: Journal): Generator<string> {
  const { format, id, drives } = journal;
  let text = JSON.stringify({ format, id, drives }).slice(0, -1);
  for (const name of LISTS) {
    text += `,"${name}":[`;
    let separator = '\n';
    for (const items of inBatches<unknown>(journal[name], ITEMS_PER_PIECE)) {
      yield text + separator + items.map((item) => JSON.stringify(item)).join(',\n');
      [text, separator] = ['', ',\n'];
    }
    text += '\n]';
  }
  yield `${text}}\n`;
}

const itemIn = (line: string): unknown => JSON.parse(line.endsWith(',') ? line.slice(0, -1) : line);

interface Lines {
  positions: Float64Array;
  count: number;
  areSound: boolean;
}

/** Checks every item, notes where it lies, and returns the rest of the text. JSON in any other layout is all rest. */
function skim(reader: LineReader, lists: Map<ListName, Lines>): string {
  let rest = '';
  let open: ListName | undefined;
  let position = 0;
  for (const line of reader.linesFrom(0)) {
    if (open && /^[{"]/.test(line)) {
      const lines = lists.get(open) ?? { positions: new Float64Array(0), count: 0, areSound: true };
      lines.areSound &&= journalSchema.shape[open].element.safeParse(itemIn(line)).success;
      lines.positions = longerThan(lines.positions, lines.count);
      lines.positions[lines.count++] = position;
      lists.set(open, lines);
    } else {
      rest += line;
      open = OPENS_LIST.exec(line.slice(-32))?.[1] as ListName | undefined;
    }
    position = reader.next;
  }
  return rest;
}

/** The journal, whose items are read when they are asked for; or else why it cannot be read. */
export function parseJournal(read: ReadAt): Journal | 'damaged' | 'newer' {
  const reader = new LineReader(read);
  const lists = new Map<ListName, Lines>();
  let stored: { format?: unknown } | null;
  try {
    stored = JSON.parse(skim(reader, lists));
  } catch (error) {
    if (error instanceof SyntaxError) return 'damaged';
    throw error;
  }
  if (typeof stored?.format === 'number' && stored.format > 1) return 'newer';
  const { data } = journalSchema.safeParse(stored);
  if (!data || [...lists].some(([name, { areSound }]) => !areSound || data[name].length > 0)) return 'damaged';

  function listOf<Item>(name: ListName, inRest: Item[]): Sequence<Item> {
    const lines = lists.get(name);
    if (!lines) return sequenceOf(inRest);
    return sequence(lines.count, (number) => itemIn(reader.lineAt(lines.positions[number]) ?? '') as Item);
  }
  return {
    ...data,
    folders: listOf('folders', data.folders),
    foldersToMake: listOf('foldersToMake', data.foldersToMake),
    foldersToRemove: listOf('foldersToRemove', data.foldersToRemove),
    entries: listOf('entries', data.entries),
  };
}
