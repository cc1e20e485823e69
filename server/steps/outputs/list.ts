import type { StepOf } from '../../../shared/recipe/recipe.ts';
import type { Input } from '../input.ts';
import { destinationsOf, groupsOf } from './groups.ts';
import type { NewFile, OutputContext, OutputOutcome } from './output-context.ts';
import { makeReport } from './report.ts';

const MINUTE_MS = 60_000;

/** As this computer's clock showed it, in the one spelling that Excel takes for a time in every country. */
function localTime(milliseconds: number): string {
  const shifted = new Date(milliseconds - new Date(milliseconds).getTimezoneOffset() * MINUTE_MS);
  return shifted.toISOString().replace('T', ' ').replace(/\..*/, '');
}

export async function list(step: StepOf<'list'>, inputs: Input[], context: OutputContext): Promise<OutputOutcome> {
  const files: NewFile[] = [];
  for (const { groups, ...place } of destinationsOf(step.output, groupsOf(inputs, context.group))) {
    const text = await makeReport(context.scratch, ['file', 'bytes', 'modified', 'group'], (add) => {
      for (const { path, stamp, group = '' } of groups.flatMap((each) => each.files)) {
        context.progress.advance(0);
        add([path, stamp.size, localTime(stamp.mtimeMs), group]);
      }
    });
    files.push({ ...place, text });
  }
  return { files };
}
