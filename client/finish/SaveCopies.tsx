import { type ReactElement, useState } from 'react';
import { Button } from '../ui/Button.tsx';
import { PathPicker } from '../ui/PathPicker.tsx';
import { ApplyDialog, type Applying } from './ApplyDialog.tsx';

const USUAL_NAME = 'Tidied';

/** Asks where the copies go, then states the facts. */
export function SaveCopies(props: Applying): ReactElement {
  const { source } = props.job;
  const [parent, setParent] = useState<{ path: string; separator: string }>();
  const [isPicking, setPicking] = useState(true);
  const [name, setName] = useState(USUAL_NAME);

  if (isPicking || !parent) {
    return (
      <PathPicker
        title="Where should the copies go?"
        pick="folder"
        start={parent?.path ?? ('folder' in source ? source.folder : undefined)}
        onClose={props.onClose}
        onPick={(path, { separator, folders }) => {
          const taken = new Set(folders.map((folder) => folder.name.toLowerCase()));
          let free = USUAL_NAME;
          for (let number = 2; taken.has(free.toLowerCase()); number++) free = `${USUAL_NAME} ${number}`;
          setName(free);
          setParent({ path, separator });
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
