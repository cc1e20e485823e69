import type { ReportOf } from '../../../shared/api/reports.ts';
import { type Problem, ProblemError } from '../../../shared/problems.ts';
import type { StepOf } from '../../../shared/recipe/recipe.ts';
import type { AddRow } from '../../tables/report-writer.ts';
import type { Input } from '../input.ts';
import {
  bytesOfRows,
  type Destination,
  describeGroups,
  destinationsOf,
  type Groups,
  groupsOf,
  soundAmong,
  usableAmong,
} from '../outputs/groups.ts';
import type { NewFile, OutputContext, OutputOutcome } from '../outputs/output-context.ts';
import { makeDetailedReport } from '../outputs/report.ts';
import { textsAmong } from '../outputs/text-chunks.ts';
import { byRows, ROWS_WEIGHT } from './by-rows.ts';
import { byWords } from './by-words.ts';
import type { Pair } from './comparison.ts';

const MOST_WARNINGS = 20;

function notTwoFiles(inputs: Input[]): ProblemError {
  const { length } = soundAmong(inputs);
  const chosen = length === 1 ? 'only one is chosen' : `${length === 0 ? 'none' : length} are chosen`;
  const why = length < 2 ? inputs.find((input) => input.problem)?.problem?.message : undefined;
  const advice = why ?? 'Choose two, or compare the files in pairs.';
  return new ProblemError('needs-two-files', `Comparing takes two files, and ${chosen}. ${advice}`);
}

function pairsOf(inputs: Input[], context: OutputContext): Groups {
  const groups = groupsOf(inputs, context);
  if (!context.group && groups[0].files.length !== 2) throw notTwoFiles(inputs);
  return usableAmong(groups, ({ name, files }) => {
    const message = `The group “${name}” has ${files.length} files, and only two can be compared, so they are left out.`;
    return files.length === 2 ? undefined : { code: 'needs-two-files', message };
  });
}

/** Where several pairs share a report, a last column names the pair. */
async function reportOn(
  step: StepOf<'compare'>,
  { groups, ...place }: Destination,
  context: OutputContext,
): Promise<NewFile> {
  const { columns, detailColumns, compare: comparePair } = step.by === 'rows' ? byRows : byWords;
  const isShared = groups.length > 1;
  const changes = { added: 0, removed: 0, changed: 0 };
  const rows = { ...changes };
  const warnings: Problem[] = [];
  const header = ['change', ...columns, ...(isShared ? ['files'] : [])];
  const fileUnder: Record<string, string | undefined> = { before: step.files?.[0], after: step.files?.[1] };
  const headings = header.map((name) => (fileUnder[name] ? `${name} (${fileUnder[name]})` : name));
  const fill = async (add: AddRow): Promise<void> => {
    for (const { files } of groups) {
      const names = isShared ? [files.map(({ path }) => path).join('; ')] : [];
      let lastPlace: string | undefined;
      const noted = await comparePair(step, files as Pair, context, (change, cells, details) => {
        changes[change]++;
        // A row's changed cells come together, and a whole column has no place.
        const place = `${details[0]} ${details[1]}`;
        if (place !== ' ' && place !== lastPlace) rows[change]++;
        lastPlace = place;
        add([change, ...cells, ...names, ...details]);
      });
      warnings.push(...noted.slice(0, MOST_WARNINGS - warnings.length));
    }
  };
  const made = await makeDetailedReport(context.scratch, header, detailColumns, fill, headings);
  const report: ReportOf<'compare'> = {
    kind: 'compare',
    by: step.by,
    changes,
    rows: step.by === 'rows' ? rows : undefined,
  };
  const [before, after] = isShared ? [] : groups[0].files;
  if (before) report.files = [before.path, after.path];
  return { ...place, ...made, report, warnings };
}

export async function compare(
  step: StepOf<'compare'>,
  inputs: Input[],
  context: OutputContext,
): Promise<OutputOutcome> {
  if (step.by === 'words') await textsAmong(inputs, context.progress);
  else context.progress.expect(bytesOfRows(inputs) * ROWS_WEIGHT);
  const isAfter = ({ path }: Input): number => Number(path === step.files?.[1]);
  const pairs = pairsOf(
    inputs.toSorted((a, b) => isAfter(a) - isAfter(b)),
    context,
  );
  const groups = describeGroups(pairs, inputs, context.group);
  // An empty report would read as “no differences”.
  if (pairs.length === 0) return { files: [], groups };
  const files: NewFile[] = [];
  for (const destination of destinationsOf(step.output, pairs)) files.push(await reportOn(step, destination, context));
  return { files, groups };
}
