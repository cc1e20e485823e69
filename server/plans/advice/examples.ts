import type { ExamplesRequest, InferredRules } from '../../../shared/api/advice.ts';
import { ProblemError } from '../../../shared/problems.ts';
import { inferRules } from '../../names/by-example/index.ts';
import { whyInvalid } from '../../names/checks.ts';
import { invalidName } from '../../names/clashes/claims.ts';
import { withChosenFiles } from './chosen-files.ts';
import type { AdviceTools } from './inspect.ts';

/** Rules that give each example its name. The files are chosen as a job would choose them, so that numbers agree. */
export function rulesFromExamples(request: ExamplesRequest, tools: AdviceTools): Promise<InferredRules> {
  const { examples } = request;
  return withChosenFiles({ ...request, read: { documents: request.documents } }, tools, async (inputs) => {
    const given = examples.map(({ path, name }) => {
      const file = inputs.find((input) => input.path === path);
      if (!file)
        throw new ProblemError('not-found', `${path} is no longer among the chosen files. Remove that example.`);
      const why = whyInvalid(name);
      if (why) throw ProblemError.from(invalidName(path, name, why));
      return { file, name };
    });
    return inferRules(given, inputs, request.documents);
  });
}
