import './ShareBar.css';
import type { ReactElement } from 'react';
import type { Summary } from '../../shared/api/plans.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { STEP_CATALOG } from '../steps/catalog.ts';
import { Spinner } from '../ui/Button.tsx';
import { formatNumber } from '../ui/format.ts';
import { stepColor } from '../ui/step-color.ts';

interface Share {
  count: number;
  words: string;
  color: string;
}

function sharesOf({ steps }: RecipeInput, summary: Summary): Share[] {
  const removals = steps.flatMap(({ op }, index) => {
    const count = summary.steps[index]?.removed ?? 0;
    const words = STEP_CATALOG[op].removed?.(count);
    return words ? [{ count, words, color: stepColor(index) }] : [];
  });
  const kept = { count: summary.rowsOut, words: `${formatNumber(summary.rowsOut)} kept`, color: 'var(--accent)' };
  return removals.length > 0 ? [kept, ...removals] : [];
}

/** How many rows stay, and how many each step removes. */
export function ShareBar({ recipe, summary }: { recipe: RecipeInput; summary: Summary }): ReactElement | null {
  const shares = sharesOf(recipe, summary);
  if (shares.length === 0 || summary.rowsIn === 0) return null;
  if (summary.rowsIn === null) {
    return (
      <p className="cluster muted">
        <Spinner /> Still counting the rows that are cut off. There is no need to wait for that.
      </p>
    );
  }
  return (
    <div className="share">
      <div className="share-bar" aria-hidden>
        {shares.map(
          ({ count, words, color }) =>
            count > 0 && <span key={color + words} style={{ flexGrow: count, background: color }} />,
        )}
      </div>
      <ul className="share-legend muted">
        {shares.map(({ words, color }) => (
          <li key={color + words}>
            <span style={{ background: color }} />
            {words}
          </li>
        ))}
      </ul>
    </div>
  );
}
