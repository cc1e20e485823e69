import type { Suggestion } from '../../../shared/api/advice.ts';
import { stepSchema } from '../../../shared/recipe/recipe.ts';
import type { Input } from '../../steps/input.ts';
import { guessKinds, IDENTIFYING, SAMPLE_ROWS } from '../../steps/similar/guess-kinds.ts';
import { firstRows } from '../../tables/open-table.ts';
import type { Table } from '../../tables/table.ts';
import type { Planning } from '../make/planning.ts';
import { tryStep } from './trial.ts';

/** Some thousands of rows, since near matches take far longer to find than exact ones. */
const SAMPLE_BYTES = 400 * 1024;

/** Offers to look for near matches in lists of people or firms, where there are some that are not exact. */
export async function nearSuggestions(planning: Planning, inputs: Input[], [table]: Table[]): Promise<Suggestion[]> {
  if (!table?.layout.header) return [];
  const kinds = guessKinds(table.layout.columns, firstRows(table, SAMPLE_ROWS));
  const columns = table.layout.columns.filter((name, at) => name.trim() && IDENTIFYING.includes(kinds[at]));
  if (columns.length < 2) return [];
  const across = inputs.length > 1 ? 'all' : 'file';
  const near = await tryStep(planning, inputs, { op: 'similar', remove: 'likely', across }, SAMPLE_BYTES);
  const exact = near?.removed ? await tryStep(planning, inputs, { op: 'dedupe', columns, across }, SAMPLE_BYTES) : near;
  const count = (near?.removed ?? 0) - (exact?.removed ?? 0);
  if (!near || count <= 0) return [];
  const text = count === 1 ? '1 row is nearly the same as another.' : '{count} rows are nearly the same as others.';
  const step = stepSchema.parse({ op: 'similar', across });
  return [{ count, text, action: 'Look at them', sampled: near.isSample, step }];
}
