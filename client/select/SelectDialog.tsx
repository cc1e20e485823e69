import type { ReactElement } from 'react';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { ErrorNotice } from '../ui/Notice.tsx';
import type { WorkspaceProps } from '../workspace/props.ts';
import { SelectForm } from './SelectForm.tsx';

interface SelectDialogProps {
  workspace: WorkspaceProps;
  /** Why the files cannot be listed. */
  error?: { message: string };
  onClose(): void;
}

export function SelectDialog({ workspace, error, onClose }: SelectDialogProps): ReactElement {
  const actions = (
    <Button variant="primary" onClick={onClose}>
      Done
    </Button>
  );
  return (
    <Dialog title="Choose which files" onClose={onClose} actions={actions} wide>
      <SelectForm {...workspace} />
      <ErrorNotice error={error} />
    </Dialog>
  );
}
