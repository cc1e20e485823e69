import { type ReactElement, type ReactNode, useState } from 'react';
import { ConfirmDialog } from '../ui/ConfirmDialog.tsx';

const LONGEST_NAME = 120;

interface NameDialogProps {
  title: string;
  confirmLabel: string;
  name: string;
  onSave(name: string): Promise<void>;
  onClose(): void;
  children?(name: string): ReactNode;
}

/** Asks what a recipe is to be called. */
export function NameDialog({ name: suggested, onSave, children, ...dialog }: NameDialogProps): ReactElement {
  const [typed, setTyped] = useState(suggested.slice(0, LONGEST_NAME));
  const name = typed.trim();
  return (
    <ConfirmDialog {...dialog} disabled={name === ''} onConfirm={() => onSave(name)}>
      <label className="field">
        Name
        <input
          className="input"
          data-autofocus
          maxLength={LONGEST_NAME}
          value={typed}
          onFocus={(event) => event.target.select()}
          onChange={(event) => setTyped(event.target.value)}
        />
      </label>
      {children?.(name)}
    </ConfirmDialog>
  );
}
