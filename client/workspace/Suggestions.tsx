import { Lightbulb } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Suggestion } from '../../shared/api/advice.ts';
import type { StepInput } from '../../shared/steps/index.ts';
import { useSuggestions } from '../api/sources.ts';
import { missingFromSelect } from '../select/unfinished.ts';
import { hasColumn, namesIn } from '../steps/columns/samples.ts';
import { addStep, placeFor } from '../steps/step-order.ts';
import { Button } from '../ui/Button.tsx';
import { formatNumber } from '../ui/format.ts';
import { useDebounced } from '../ui/use-debounced.ts';
import type { WorkspaceProps } from './props.ts';

const MOST_SHOWN = 4;

const jobOf = (step: StepInput): string => (step.op === 'tidy' ? `tidy ${step.how}` : step.op);

/** What looks worth doing with these files, apart from what the steps do already. */
export function Suggestions({ source, recipe, samples, onChange }: WorkspaceProps): ReactElement | null {
  const { steps } = recipe;
  // Looking through the files takes work, so it waits until the choice of them has settled.
  const select = useDebounced(recipe.select, 1000);
  function isOpen({ step }: Suggestion): boolean {
    const { index, replaces } = placeFor(steps, step.op);
    // The steps above may have dropped or renamed a column.
    const hasColumns = namesIn(step).every((name) => samples.stages[index]?.some((sample) => hasColumn(sample, name)));
    return !steps.some((each) => jobOf(each) === jobOf(step)) && replaces.length === 0 && (index === 0 || hasColumns);
  }
  // Advice is an extra: where it cannot be had, the workspace does without.
  const suggestions = useSuggestions(missingFromSelect(select) ? undefined : { source, select }).data?.items.filter(
    isOpen,
  );
  if (!suggestions?.length) return null;
  return (
    <section className="workspace-part" aria-label="Suggestions">
      <h2 className="eyebrow">Spotted in your files</h2>
      <ul className="card suggestions">
        {suggestions.slice(0, MOST_SHOWN).map((suggestion) => (
          <li key={suggestion.text}>
            <Lightbulb size={16} aria-hidden />
            <p>
              {suggestion.text.replace('{count}', formatNumber(suggestion.count ?? 0))}
              {suggestion.sampled && <span className="muted"> (in a sample of the rows)</span>}{' '}
            </p>
            <Button variant="link" onClick={() => onChange(addStep(recipe, suggestion.step))}>
              {suggestion.action}
            </Button>
          </li>
        ))}
      </ul>
    </section>
  );
}
