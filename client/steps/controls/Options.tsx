import './controls.css';
import { type ReactElement, type ReactNode, useState } from 'react';
import { Button } from '../../ui/Button.tsx';

interface OptionsProps {
  /** Says how the options stand, so that they need not be opened to be known. */
  summary?: string;
  /** One of them is set, so they start open. */
  inUse: boolean;
  children: ReactNode;
}

/** The rarer choices of a form, tucked away. */
export function Options({ summary, inUse, children }: OptionsProps): ReactElement {
  const [isOpen, setOpen] = useState(inUse);
  return (
    <>
      <p className="hint">
        {summary}{' '}
        <Button variant="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? 'Hide options' : 'Options'}
        </Button>
      </p>
      {isOpen && <div className="options form">{children}</div>}
    </>
  );
}
