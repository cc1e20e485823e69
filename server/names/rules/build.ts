import { asTyped, inputsOf, runnerOf } from '../../../shared/formula/run.ts';
import type { Problem } from '../../../shared/problems.ts';
import { type NewName, type RuleTools, warnNoMatch } from '../new-name.ts';
import { fillTemplate } from '../template.ts';
import type { RuleOf } from './part.ts';

export async function build(names: NewName[], { formula }: RuleOf<'build'>, tools: RuleTools): Promise<void> {
  const inputs = inputsOf([formula]);
  const columns: (string | Problem)[][] = [];
  for (const input of inputs) columns.push(await fillTemplate(String(input), names, 1, tools));
  const run = runnerOf(formula, inputs);
  for (const [at, name] of names.entries()) {
    const cells = columns.map((column) => column[at]);
    const problem = cells.find((cell) => typeof cell !== 'string');
    const stem = problem ? undefined : run((cells as string[]).map(asTyped));
    if (stem !== undefined) name.stem = stem;
    else if (!problem) warnNoMatch(name, 'is not named like the examples, so it keeps its name');
    else if (problem.code === 'no-match') name.warnings.push(problem);
    else name.problem = problem;
  }
}
