import type { ReportOf } from '../../../shared/api/reports.ts';
import type { StepOf } from '../../../shared/recipe/recipe.ts';
import type { Terms } from '../../keys/terms/terms.ts';
import type { Input } from '../input.ts';
import { readEntries } from '../lists/read-list.ts';
import type { NewFile, OutputContext, OutputOutcome } from '../outputs/output-context.ts';
import { makeDetailedReport, makeReport, TOP_COUNT } from '../outputs/report.ts';
import { chunksOf, textsAmong } from '../outputs/text-chunks.ts';
import type { OnMatch } from './matcher.ts';
import { MatchingLines } from './matching-lines.ts';
import { PartMatcher } from './part-matcher.ts';
import { SearchForm } from './search-form.ts';
import { type TermList, termListOf } from './term-list.ts';
import { WordMatcher } from './word-matcher.ts';

const NEVER_FOUND_NAMED = 8;

async function countTerms(
  step: StepOf<'count'>,
  inputs: Input[],
  { terms, form, lines }: { terms: Terms; form: SearchForm; lines: MatchingLines | undefined },
  context: OutputContext,
): Promise<Float64Array> {
  const prefix = form.ofTerm(step.prefix ?? '');
  const matcher = new (step.wholeWord ? WordMatcher : PartMatcher)({ terms, prefix, form });
  const counts = new Float64Array(terms.length);
  /** Where each term last ended, counted through all the text, so that `aa` is in `aaa` only once. */
  const lastEnds = new Float64Array(terms.length);
  let bytesBefore = 0;
  let noteLine: OnMatch | undefined;
  const onMatch: OnMatch = (term, end) => {
    if (bytesBefore + end - prefix.length - terms.lengthOf(term) < lastEnds[term]) return;
    lastEnds[term] = bytesBefore + end;
    counts[term]++;
    noteLine?.(term, end);
  };
  for (const input of inputs) {
    lines?.startFile(input.path);
    for await (const chunk of chunksOf(input, context)) {
      const text = form.ofChunk(chunk);
      noteLine = lines?.enter(chunk, text);
      matcher.search(text, onMatch);
      bytesBefore += text.length;
    }
  }
  return counts;
}

function reportOf(list: TermList, counts: Float64Array): ReportOf<'count'> {
  const neverFound = list.entries.filter(([, term]) => counts[term] === 0);
  const found = [...counts.keys()].filter((term) => counts[term] > 0).sort((a, b) => counts[b] - counts[a]);
  return {
    kind: 'count',
    total: counts.reduce((sum, times) => sum + times, 0),
    top: found.slice(0, TOP_COUNT).map((term) => [list.spellings[term], counts[term]]),
    neverFound: neverFound.length,
    firstNeverFound: neverFound.slice(0, NEVER_FOUND_NAMED).map(([text]) => text),
  };
}

/** Where each term's lines start among all the lines. */
function startsOf(lineCounts: Float64Array): Float64Array {
  let start = 0;
  return lineCounts.map((lines) => {
    start += lines;
    return start - lines;
  });
}

export async function count(step: StepOf<'count'>, inputs: Input[], context: OutputContext): Promise<OutputOutcome> {
  const { scratch, progress } = context;
  const { rows, notes, ...list } = await readEntries(context.lists, step.terms);
  const form = new SearchForm(step.matchCase);
  const terms = termListOf(rows, form);
  const lines = step.linesOutput ? new MatchingLines(terms.forms.length, context) : undefined;
  try {
    const counts = await countTerms(
      step,
      await textsAmong(inputs, progress),
      { terms: terms.forms, form, lines },
      context,
    );
    const lineCounts = lines?.counts ?? new Float64Array(counts.length);
    const starts = startsOf(lineCounts);
    const made = await makeDetailedReport(scratch, ['term', 'count'], ['linesBefore', 'lines'], (add) => {
      for (const [text, term] of terms.entries) add([text, counts[term], starts[term], lineCounts[term]]);
    });
    const files: NewFile[] = [{ path: step.output, ...made, report: reportOf(terms, counts) }];
    if (lines && step.linesOutput) {
      progress.describe(`Writing ${step.linesOutput}`);
      const text = await makeReport(scratch, ['term', 'file', 'line', 'text'], (add) => {
        for (const [term, ...place] of lines.byTerm()) add([terms.spellings[term], ...place]);
      });
      files.push({ path: step.linesOutput, text, report: { kind: 'lines' } });
    }
    return { files, list, notes };
  } finally {
    lines?.remove();
  }
}
