import './controls.css';
import { Check, type LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { moveAmongRows } from '../../ui/row-keys.ts';

interface OptionListProps {
  label: string;
  className?: string;
  children: ReactNode;
}

/** Choices that are one stop for Tab, with the arrow keys between them. */
export function OptionList({ label, className = '', children }: OptionListProps): ReactElement {
  return (
    <ul
      className={`option-list ${className}`}
      aria-label={label}
      onKeyDown={(event) => moveAmongRows(event.currentTarget, event.nativeEvent)}
    >
      {children}
    </ul>
  );
}

interface OptionProps {
  title: string;
  hint?: string;
  icon?: LucideIcon;
  chosen?: boolean;
  onChoose(): void;
}

export function Option({ title, hint, icon: Icon, chosen, onChoose }: OptionProps): ReactElement {
  return (
    <li>
      <button type="button" className="option" aria-current={chosen} onClick={onChoose}>
        {Icon && <Icon size={16} aria-hidden />}
        <span>
          <strong>{title}</strong> {hint && <span className="ellipsis muted small">{hint}</span>}
        </span>
        {chosen && <Check size={16} aria-hidden />}
      </button>
    </li>
  );
}
