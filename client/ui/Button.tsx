import './Button.css';
import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger' | 'link';
  icon?: LucideIcon;
  /** Shows a spinner and ignores presses, but keeps the keyboard's focus. */
  busy?: boolean;
}

export function Button(props: ButtonProps): ReactElement {
  const { variant = 'secondary', icon: Icon, busy = false, className = '', onClick, children, ...rest } = props;
  return (
    <button
      type="button"
      className={`button button-${variant} ${className}`}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {busy ? <Spinner /> : Icon && <Icon size={16} aria-hidden />}
      {children}
    </button>
  );
}

export function IconButton({ label, ...rest }: ButtonProps & { label: string; icon: LucideIcon }): ReactElement {
  return <Button variant="quiet" className="button-icon" aria-label={label} title={label} {...rest} />;
}

export function Spinner(): ReactElement {
  return <LoaderCircle className="spinner" size={16} aria-hidden />;
}
