import { type ReactElement, useState } from 'react';
import { STEP_KINDS } from '../../shared/steps/index.ts';
import { NamesPreview } from '../names/NamesPreview.tsx';
import { FilePreview } from '../preview/FilePreview.tsx';
import type { ChosenFile } from '../preview/use-chosen-file.ts';
import { Tabs } from '../ui/Tabs.tsx';
import type { WorkspaceProps } from './props.ts';

const PARTS = [
  { value: 'rows', label: 'What happens to the rows' },
  { value: 'names', label: 'What happens to the files' },
];

/** The rows of the chosen file, or the names of all; behind two tabs where the steps change both. */
export function PreviewPane({ workspace, chosen }: { workspace: WorkspaceProps; chosen: ChosenFile }): ReactElement {
  const { source, recipe, job, stale } = workspace;
  const [part, setPart] = useState('names');
  const kinds = recipe.steps.map(({ op }) => STEP_KINDS[op]);
  const rows = chosen.file && (
    <FilePreview
      {...{ source, recipe, job, workspace }}
      file={chosen.file}
      sought={chosen.sought}
      onGoTo={chosen.choose}
    />
  );
  const names = <NamesPreview {...workspace} />;
  return (
    <div className="preview-pane" data-stale={stale && job !== undefined}>
      {!kinds.includes('file') && rows}
      {kinds.includes('file') && !kinds.includes('row') && names}
      {kinds.includes('file') && kinds.includes('row') && (
        <Tabs label="Preview" tabs={PARTS} value={part} onChange={setPart}>
          {part === 'rows' ? rows : names}
        </Tabs>
      )}
    </div>
  );
}
