import './controls.css';
import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { IconButton } from '../../ui/Button.tsx';
import { keepFocusNear } from './focus.ts';

interface RemovableProps {
  label: string;
  /** Without it, there is no button. */
  onRemove?(): void;
  children: ReactNode;
}

export function Removable({ label, onRemove, children }: RemovableProps): ReactElement {
  return (
    <div className="removable">
      <div className="form">{children}</div>
      {onRemove && (
        <IconButton
          label={label}
          icon={X}
          onClick={({ currentTarget }) => {
            keepFocusNear(currentTarget.closest('.removable'));
            onRemove();
          }}
        />
      )}
    </div>
  );
}
