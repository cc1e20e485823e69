import type { ReactElement } from 'react';
import { SelectBlank, Sentence } from '../ui/blanks.tsx';
import type { WorkspaceProps } from '../workspace/props.ts';
import { withSelect } from './with-select.ts';

const USES = [
  { value: 'skip', label: 'leave them out' },
  { value: 'take', label: 'include them' },
  { value: 'only', label: 'use only them' },
] as const;

/** What becomes of the files that Tidybatch made, where there are any. */
export function EarlierResults({ recipe, onChange, job, listing }: WorkspaceProps): ReactElement | null {
  const use = recipe.select?.results ?? 'skip';
  if (!(job ?? listing)?.summary?.earlierResults && use === 'skip') return null;
  return (
    <div className="files-left-out">
      <Sentence>
        Earlier results:{' '}
        <SelectBlank
          label="Earlier results"
          value={use}
          options={USES}
          onChange={(results) => onChange(withSelect(recipe, { results }))}
        />
      </Sentence>
    </div>
  );
}
