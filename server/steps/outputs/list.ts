import type { StepOf } from '../../../shared/recipe/recipe.ts';
import { writeReportFile } from '../../tables/report-writer.ts';
import type { Input } from '../input.ts';
import type { OutputContext, OutputOutcome } from './output-context.ts';

export async function list(step: StepOf<'list'>, inputs: Input[], context: OutputContext): Promise<OutputOutcome> {
  const location = context.scratch.newFile('list.csv');
  const layout = await writeReportFile(location, ['file', 'bytes', 'modified', 'group'], (add) => {
    for (const { path, stamp, group } of inputs)
      add([path, stamp.size, new Date(stamp.mtimeMs).toISOString(), group ?? '']);
  });
  return { files: [{ path: step.output, location, layout }] };
}
