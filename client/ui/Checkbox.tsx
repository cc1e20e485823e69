import './Checkbox.css';
import type { ReactElement, ReactNode } from 'react';

interface CheckboxProps {
  checked: boolean;
  onChange(checked: boolean): void;
  disabled?: boolean;
  /** Makes it one of a group of radio buttons of this name. */
  radioGroup?: string;
  hint?: ReactNode;
  children: ReactNode;
}

export function Checkbox({ checked, onChange, disabled, radioGroup, hint, children }: CheckboxProps): ReactElement {
  return (
    <label className="checkbox">
      <input
        type={radioGroup ? 'radio' : 'checkbox'}
        name={radioGroup}
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
      />
      <span>
        {children}
        {hint && <span className="checkbox-hint muted small">{hint}</span>}
      </span>
    </label>
  );
}
