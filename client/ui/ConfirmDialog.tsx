import { useMutation } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';
import { ErrorNotice } from './Notice.tsx';

interface ConfirmDialogProps {
  title: string;
  confirmLabel: string;
  /** The dialog closes when this succeeds, and shows why when it fails. */
  onConfirm(): Promise<void>;
  onClose(): void;
  danger?: boolean;
  disabled?: boolean;
  children: ReactNode;
}

export function ConfirmDialog(props: ConfirmDialogProps): ReactElement {
  const { title, confirmLabel, onConfirm, onClose, danger, disabled, children } = props;
  const { mutate, isPending, error } = useMutation({ mutationFn: onConfirm, onSuccess: onClose });
  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant={danger ? 'danger' : 'primary'} busy={isPending} disabled={disabled}>
        {confirmLabel}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} onSubmit={() => mutate()} actions={actions}>
      {children}
      <ErrorNotice error={error} />
    </Dialog>
  );
}
