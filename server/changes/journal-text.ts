import { inBatches } from '../work/arrays.ts';
import { LineReader, type ReadAt } from '../work/lines.ts';
import { type Journal, journalSchema } from './entry.ts';

// A journal is one JSON object, with each item of its lists on a line of its own. So a person can search it for a file's
// name, and a big one need not fit in one string.

const LISTS = ['folders', 'foldersToMake', 'foldersToRemove', 'entries'] as const;
const OPENS_LIST = new RegExp(`"(${LISTS.join('|')})":\\[$`);
const ITEMS_PER_PIECE = 256;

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

function parseLines(lines: Iterable<string>): { format?: unknown } {
  const lists: Record<string, unknown[]> = {};
  let rest = '';
  let open: string | undefined;
  for (const line of lines) {
    if (open && /^[{"]/.test(line)) {
      lists[open] ??= [];
      lists[open].push(JSON.parse(line.replace(/,$/, '')));
    } else {
      rest += line;
      open = OPENS_LIST.exec(line.slice(-32))?.[1];
    }
  }
  const stored = { ...JSON.parse(rest) };
  if (Object.keys(lists).some((name) => stored[name]?.length !== 0)) throw new SyntaxError('A list is in two layouts.');
  return { ...stored, ...lists };
}

/** The journal, or else why it cannot be read. */
export function parseJournal(read: ReadAt): Journal | 'damaged' | 'newer' {
  try {
    const stored = parseLines(new LineReader(read).linesFrom(0));
    if (typeof stored.format === 'number' && stored.format > 2) return 'newer';
    return journalSchema.safeParse(stored).data ?? 'damaged';
  } catch (error) {
    if (error instanceof SyntaxError) return 'damaged';
    throw error;
  }
}
