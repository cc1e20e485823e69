import type { StepOf } from '../../shared/recipe/recipe.ts';
import type { Input } from './input.ts';
import { describeGroups, destinationsOf, groupsOf } from './outputs/groups.ts';
import type { NewFile, OutputContext, OutputOutcome } from './outputs/output-context.ts';
import { makeReport } from './outputs/report.ts';

const MINUTE_MS = 60_000;

/** As this computer's clock showed it, in the one spelling that Excel takes for a time in every country. */
function localTime(milliseconds: number): string {
  const shifted = new Date(milliseconds - new Date(milliseconds).getTimezoneOffset() * MINUTE_MS);
  return shifted.toISOString().replace('T', ' ').replace(/\..*/, '');
}

export async function list(step: StepOf<'list'>, inputs: Input[], context: OutputContext): Promise<OutputOutcome> {
  const files: NewFile[] = [];
  const all = groupsOf(inputs, context);
  for (const { groups, ...place } of destinationsOf(step.output, all)) {
    const text = await makeReport(context.scratch, ['file', 'bytes', 'modified', 'group'], (add) => {
      for (const { name, files: members } of groups) {
        for (const { path, stamp } of members) {
          context.progress.advance(0);
          add([path, stamp.size, localTime(stamp.mtimeMs), name]);
        }
      }
    });
    files.push({ ...place, text });
  }
  return { files, groups: describeGroups(all, inputs, context.group) };
}
