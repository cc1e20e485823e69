import { type ReactElement, useState } from 'react';
import type { Write } from '../../shared/recipe/write.ts';
import { WriteFields } from '../steps/save-as/WriteFields.tsx';
import { ConfirmDialog } from '../ui/ConfirmDialog.tsx';

export function OtherFormat({ onChoose, onClose }: { onChoose(write: Write): void; onClose(): void }): ReactElement {
  const [write, setWrite] = useState<Write>({ delimiter: ';', encoding: 'utf-8', mark: true });
  return (
    <ConfirmDialog
      title="Download as CSV"
      confirmLabel="Download"
      onConfirm={async () => onChoose(write)}
      onClose={onClose}
    >
      <WriteFields write={write} change={(fields) => setWrite({ ...write, ...fields })} />
      <p className="muted small">To do this every time, add the step “Change the separator or encoding”.</p>
    </ConfirmDialog>
  );
}
