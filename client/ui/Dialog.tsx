import './Dialog.css';
import { X } from 'lucide-react';
import { type ReactElement, type ReactNode, type SyntheticEvent, useId, useLayoutEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { IconButton } from './Button.tsx';

interface DialogProps {
  title: string;
  onClose(): void;
  /** Called by Enter in a field, or by a button of type `submit`. */
  onSubmit?(): void;
  /** The buttons at the foot, the main one last. */
  actions?: ReactNode;
  wide?: boolean;
  children: ReactNode;
}

/** A modal dialog that is open for as long as it is rendered. An element with `data-autofocus` gets the focus. */
export function Dialog({ title, onClose, onSubmit, actions, wide, children }: DialogProps): ReactElement {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const bodyId = useId();

  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    // Closing before it leaves the page returns the focus to whatever opened it.
    return () => dialog?.close();
  }, []);

  // React passes events up through portals, so a dialog opened from another would close or submit both.
  const only = (act?: () => void) => (event: SyntheticEvent) => {
    event.preventDefault();
    event.stopPropagation();
    if (event.target === event.currentTarget) act?.();
  };

  return createPortal(
    <dialog
      ref={ref}
      className="dialog"
      data-wide={wide}
      aria-labelledby={titleId}
      aria-describedby={wide ? undefined : bodyId}
      onCancel={only(onClose)}
    >
      <form onSubmit={only(onSubmit)}>
        <h2 id={titleId}>{title}</h2>
        <div id={bodyId} className="dialog-body stack">
          {children}
        </div>
        {actions && <div className="dialog-actions cluster">{actions}</div>}
        <span className="dialog-close">
          <IconButton label="Close" icon={X} onClick={onClose} />
        </span>
      </form>
    </dialog>,
    document.body,
  );
}
