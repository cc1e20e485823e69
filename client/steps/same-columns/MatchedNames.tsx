import './same-columns.css';
import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { loose } from '../../../shared/loose.ts';
import { IconButton } from '../../ui/Button.tsx';
import { countOf } from '../../ui/format.ts';
import { keepFocusNear } from '../controls/focus.ts';
import { useWorkspace } from '../workspace-context.ts';

/** The names that the recipe takes for one column, as far as the files in hand use them. */
export function MatchedNames(): ReactElement | null {
  const { recipe, samples, onChange } = useWorkspace();
  const groups = recipe.sameColumns ?? [];
  const present = new Set(samples.stages.flat().flatMap(({ layout }) => layout.columns.map(loose)));
  const namesOf = (group: string[]): string[] => group.filter((name, at) => at === 0 || present.has(loose(name)));
  const shown = groups.filter((group) => namesOf(group).length > 1);
  if (shown.length === 0) return null;
  return (
    <details className="matched-names small">
      <summary className="muted">{countOf(shown.length, 'column goes', 'columns go')} by several names</summary>
      <ul>
        {shown.map((group) => (
          <li key={group[0]}>
            {namesOf(group).join(' = ')}
            <IconButton
              label={`Forget the other names of ${group[0]}`}
              icon={X}
              onClick={({ currentTarget }) => {
                keepFocusNear(currentTarget);
                onChange({ ...recipe, sameColumns: groups.filter((each) => each !== group) });
              }}
            />
          </li>
        ))}
      </ul>
    </details>
  );
}
