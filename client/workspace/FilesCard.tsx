import { type ReactElement, type ReactNode, useState } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import { reusable } from '../recipes/reusable.ts';
import { EarlierResults } from '../select/EarlierResults.tsx';
import { SubfolderHint } from '../select/SubfolderHint.tsx';
import { missingFromSelect } from '../select/unfinished.ts';
import { SourceDialog } from '../sources/SourceDialog.tsx';
import { Button } from '../ui/Button.tsx';
import { countOf, formatBytes, formatList } from '../ui/format.ts';
import { ErrorNotice, Notice } from '../ui/Notice.tsx';
import type { WorkspaceProps } from './props.ts';
import type { LiveJob } from './use-live-job.ts';

const MOST_NAMED = 3;

interface FilesCardProps {
  workspace: WorkspaceProps;
  /** The job that only lists the chosen files. */
  listing: LiveJob;
  /** The list of files. */
  children: ReactNode;
}

function chosenWords(job: Job | undefined): string | undefined {
  const selected = job?.summary?.selected;
  if (selected && job?.recipe.select?.kind === 'folders') return countOf(selected.files, 'folder');
  return selected && `${countOf(selected.files, 'file')} · ${formatBytes(selected.bytes)}`;
}

export function FilesCard({ workspace, listing, children }: FilesCardProps): ReactElement {
  const { source, recipe } = workspace;
  const [isSwitching, setSwitching] = useState(false);
  const missing = missingFromSelect(recipe.select);
  const chosen = missing ? undefined : chosenWords(listing.shown);
  const except = recipe.select?.except ?? [];
  const place = 'folder' in source ? source.folder : undefined;
  return (
    <section className="workspace-part" aria-label="Files">
      <div className="workspace-part-heading">
        <h2 className="eyebrow ellipsis" title={place}>
          Files{listing.shown && ` · ${listing.shown.sourceName}`}
        </h2>
        <span className="muted small figure">{chosen}</span>
      </div>
      <div className="card files-card">
        {listing.error ? <ErrorNotice error={listing.error} /> : children}
        {missing && recipe.steps.length === 0 && <Notice tone="warning">{missing}</Notice>}
        {children && except.length > 0 && (
          <p className="hint files-left-out">Left out: {formatList(except.slice(0, MOST_NAMED), except.length)}</p>
        )}
        <EarlierResults {...workspace} />
        <SubfolderHint {...workspace} />
        <div className="files-card-actions">
          <Button variant="link" onClick={workspace.onChooseFiles}>
            Choose which files
          </Button>
          <Button variant="link" onClick={() => setSwitching(true)}>
            Use other files
          </Button>
        </div>
      </div>
      {isSwitching && (
        <SourceDialog name="Same steps" recipe={reusable(workspace)} onClose={() => setSwitching(false)} />
      )}
    </section>
  );
}
