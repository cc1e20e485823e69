import type { ReactElement } from 'react';
import { Checkbox } from '../ui/Checkbox.tsx';
import { countOf } from '../ui/format.ts';
import type { WorkspaceProps } from '../workspace/props.ts';
import { withSelect } from './with-select.ts';

/** Lets the files that Tidybatch made, and so leaves out, be taken in. */
export function EarlierResults({ recipe, onChange, job, listing }: WorkspaceProps): ReactElement | null {
  const found = (job ?? listing)?.summary?.earlierResults;
  if (!found) return null;
  return (
    <div className="files-left-out">
      <Checkbox
        checked={recipe.select?.results === 'take'}
        onChange={(checked) => onChange(withSelect(recipe, { results: checked ? 'take' : undefined }))}
      >
        Include {countOf(found, 'earlier result')}
      </Checkbox>
    </div>
  );
}
