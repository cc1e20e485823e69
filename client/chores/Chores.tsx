import { useMutation } from '@tanstack/react-query';
import { Eye } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Chore } from '../../shared/api/chores.ts';
import { previewChore, skipNewFiles, useChores, useNewFiles } from '../api/chores.ts';
import { useRecipes } from '../api/stored.ts';
import { NamedLines } from '../preview/NamedLines.tsx';
import { navigate } from '../shell/route.ts';
import { Button } from '../ui/Button.tsx';
import { ConfirmDialog } from '../ui/ConfirmDialog.tsx';
import { baseName, countOf } from '../ui/format.ts';
import { ErrorNotice } from '../ui/Notice.tsx';

/** What has arrived in the folders that recipes remember. */
export function Chores(): ReactElement | null {
  const recipes = useRecipes().data?.items ?? [];
  const chores = useChores().data ?? [];
  const entries = recipes.flatMap(({ id, name }) => {
    const chore = chores.find((each) => each.id === id);
    return chore ? <ChoreEntry key={id} chore={chore} name={name} /> : [];
  });
  if (entries.length === 0) return null;
  return (
    <ul className="card entries" aria-label="Your folders">
      {entries}
    </ul>
  );
}

function ChoreEntry({ chore: { id, folder }, name }: { chore: Chore; name: string }): ReactElement {
  const { data, error } = useNewFiles(id);
  const [isSkipping, setSkipping] = useState(false);
  const preview = useMutation({
    mutationFn: () => previewChore(id),
    onSuccess: (jobId) => navigate({ screen: 'workspace', jobId }),
  });
  const found = error ? undefined : data;
  const news = found && (found.total > 0 ? countOf(found.total, 'new file') : 'No new files');
  return (
    <li aria-label={name}>
      <div className="entry-words">
        <h2 title={folder}>
          {news ?? (error ? 'Cannot look' : 'Looking')} in {baseName(folder)}
        </h2>
        <p className="muted">{name}</p>
      </div>
      {found && found.total > 0 && (
        <div className="cluster">
          <Button variant="quiet" onClick={() => setSkipping(true)}>
            Mark as done
          </Button>
          <Button variant="primary" icon={Eye} busy={preview.isPending} onClick={() => preview.mutate()}>
            Preview
          </Button>
        </div>
      )}
      <ErrorNotice error={error ?? preview.error} />
      {isSkipping && found && (
        <ConfirmDialog
          title="Mark these files as done?"
          confirmLabel="Mark as done"
          onConfirm={() => skipNewFiles(id)}
          onClose={() => setSkipping(false)}
        >
          <p>They stay as they are, and “{name}” does not offer them again unless they change.</p>
          <NamedLines title={countOf(found.total, 'file')} lines={found.paths} total={found.total} open />
        </ConfirmDialog>
      )}
    </li>
  );
}
