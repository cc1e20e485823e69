import { type ReactElement, useState } from 'react';
import type { FolderListing } from '../../shared/api/sources.ts';
import { useFolder } from '../api/sources.ts';
import { Button } from '../ui/Button.tsx';
import { PathPicker } from '../ui/PathPicker.tsx';
import { ApplyDialog, type Applying } from './ApplyDialog.tsx';

const USUAL_NAME = 'Tidied';

/** Asks where the copies go, then states the facts. */
export function SaveCopies(props: Applying): ReactElement {
  const remembered = props.job.chore?.copiesTo;
  return remembered ? <ToRememberedFolder {...props} folder={remembered} /> : <ToFolder {...props} />;
}

/** Each week's files may have the same names, so each day gets a folder. A folder that has gone is asked for again. */
function ToRememberedFolder({ folder, ...props }: Applying & { folder: string }): ReactElement | null {
  const { data, error, isFetchedAfterMount } = useFolder(folder);
  if (!isFetchedAfterMount) return null;
  // Swedish writes 2026-03-14, which sorts by date.
  return (
    <ToFolder
      {...props}
      known={error ? undefined : data}
      start={folder}
      usualName={new Date().toLocaleDateString('sv')}
    />
  );
}

function freeName(usual: string, { folders }: FolderListing): string {
  const taken = new Set(folders.map((folder) => folder.name.toLowerCase()));
  let free = usual;
  for (let number = 2; taken.has(free.toLowerCase()); number++)
    free = usual === USUAL_NAME ? `${usual} ${number}` : `${usual} (${number})`;
  return free;
}

interface ToFolderProps extends Applying {
  known?: FolderListing;
  start?: string;
  usualName?: string;
}

function ToFolder({ known, start, usualName = USUAL_NAME, ...props }: ToFolderProps): ReactElement {
  const { source } = props.job;
  const [parent, setParent] = useState(known?.path ? { path: known.path, separator: known.separator } : undefined);
  const [isPicking, setPicking] = useState(false);
  const [name, setName] = useState(known ? freeName(usualName, known) : usualName);

  if (isPicking || !parent) {
    return (
      <PathPicker
        title="Where should the copies go?"
        pick="folder"
        start={parent?.path ?? start ?? ('folder' in source ? source.folder : undefined)}
        onClose={props.onClose}
        onPick={(path, listing) => {
          setName(freeName(usualName, listing));
          setParent({ path, separator: listing.separator });
          setPicking(false);
        }}
      />
    );
  }

  const { path, separator } = parent;
  const isPlain = !/[\\/:*?"<>|]|\.$/.test(name.trim());
  const folder = name.trim() ? `${path}${path.endsWith(separator) ? '' : separator}${name.trim()}` : path;
  const fields = (
    <label className="field">
      In a new folder called
      <input
        className="input"
        data-autofocus
        aria-invalid={!isPlain}
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      <span className="muted small">
        {isPlain
          ? 'Leave it empty to save straight into the folder that you chose.'
          : 'A name cannot hold \\ / : * ? " < > | or end in a dot.'}
      </span>
    </label>
  );
  return (
    <ApplyDialog
      {...props}
      label="Save copies"
      request={isPlain ? { mode: 'copy', folder } : undefined}
      fields={fields}
    >
      <li>
        The copies go to {folder}{' '}
        <Button variant="link" aria-label="Change the folder" onClick={() => setPicking(true)}>
          Change
        </Button>
      </li>
      <li>Your originals stay as they are, and no file is overwritten.</li>
    </ApplyDialog>
  );
}
