import type { ReportOf } from '../../shared/api/reports.ts';
import type { StepOf } from '../../shared/recipe/recipe.ts';
import { Sorter } from '../keys/sorter.ts';
import { sumOf } from '../work/arrays.ts';
import type { Input } from './input.ts';
import type { OutputContext, OutputOutcome } from './outputs/output-context.ts';
import { makeReport, TOP_COUNT } from './outputs/report.ts';
import { addRecord, byteKey, placeKey, recordsOf } from './outputs/sorted-records.ts';
import { bytesOfText, chunksOf, textOf, textsAmong } from './outputs/text-chunks.ts';
import { inverted, textKey } from './sort/sort-keys.ts';
import type { StepContext } from './step-context.ts';

const WORD = /\p{L}[\p{L}\p{M}]*/gu;
const SOFT_HYPHEN = '\u00AD';
/** What a word costs in a Map beyond its letters. */
const ENTRY_BYTES = 96;
/** Keeps a Map well below its greatest size. */
const MOST_HELD_BYTES = 256 * 2 ** 20;
/** For the bar: each of the two sorts, beside reading. Prose needs less, and a table of codes more. */
const SORTING_WEIGHT = 1 / 8;

type Counted = [word: string, count: number];

/** Counts in memory, and hands the counts to `byWord` whenever they fill their share of it. */
async function countWords(inputs: Input[], byWord: Sorter, context: StepContext): Promise<void> {
  const allowance = Math.min(context.budget.available / 2, MOST_HELD_BYTES);
  const counts = new Map<string, number>();
  let heldBytes = 0;
  const handOver = (): void => {
    for (const counted of counts) addRecord(byWord, byteKey(counted[0]), counted);
    counts.clear();
    heldBytes = 0;
  };
  const countIn = (text: string): void => {
    for (const [word] of text.replaceAll(SOFT_HYPHEN, '').toLowerCase().normalize('NFC').matchAll(WORD)) {
      const count = counts.get(word);
      if (count) counts.set(word, count + 1);
      // A copy, since a slice of a string keeps all of it in memory.
      else counts.set(Buffer.from(word).toString(), 1);
      heldBytes += count ? 0 : ENTRY_BYTES + word.length * 2;
      if (heldBytes > allowance) handOver();
    }
  };
  context.budget.take(allowance);
  try {
    for (const input of inputs) {
      for await (const chunk of chunksOf(input, context)) countIn(textOf(chunk));
    }
    handOver();
  } finally {
    context.budget.giveBack(allowance);
  }
}

function* summed(counts: Iterable<Counted>): Generator<Counted> {
  let current: Counted | undefined;
  for (const counted of counts) {
    if (current?.[0] === counted[0]) current[1] += counted[1];
    else {
      if (current) yield current;
      current = counted;
    }
  }
  if (current) yield current;
}

export async function words(step: StepOf<'words'>, inputs: Input[], context: OutputContext): Promise<OutputOutcome> {
  const { progress, scratch } = context;
  const byWord = new Sorter(context);
  let byCount: Sorter | undefined;
  try {
    const texts = await textsAmong(inputs, progress);
    const sortingBytes = sumOf(texts, bytesOfText) * SORTING_WEIGHT;
    progress.expect(2 * sortingBytes);
    await countWords(texts, byWord, context);
    progress.describe('Sorting the words');
    byCount = new Sorter(context);
    for (const counted of summed(recordsOf<Counted>(byWord, progress, sortingBytes))) {
      addRecord(byCount, inverted(placeKey(counted[1])) + textKey(counted[0]), counted);
    }
    const ranked = recordsOf<Counted>(byCount, progress, sortingBytes);
    const report: ReportOf<'words'> = { kind: 'words', total: 0, top: [] };
    const text = await makeReport(scratch, ['word', 'count'], (add) => {
      for (const counted of ranked) {
        add(counted);
        report.total += counted[1];
        if (report.top.length < TOP_COUNT) report.top.push(counted);
      }
    });
    return { files: [{ path: step.output, text, report }] };
  } finally {
    byWord.remove();
    byCount?.remove();
  }
}
