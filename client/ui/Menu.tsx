import './Menu.css';
import { ChevronUp } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { Button } from './Button.tsx';

export interface MenuItem {
  label: string;
  hint: string;
  onChoose(): void;
}

interface MenuProps {
  label: string;
  items: MenuItem[];
  variant: 'primary' | 'secondary';
  disabled: boolean;
}

/** An arrow that opens further choices above itself. */
export function Menu({ label, items, variant, disabled }: MenuProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    setOpen(false);
    opener.current?.focus();
  };
  return (
    <fieldset
      className="menu"
      onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || setOpen(false)}
      onKeyDown={(event) => event.key === 'Escape' && close()}
      // Safari gives a pressed button no focus, which would count as leaving the menu.
      onMouseDown={(event) => event.preventDefault()}
    >
      <Button
        ref={opener}
        variant={variant}
        icon={ChevronUp}
        aria-label={label}
        title={label}
        aria-expanded={isOpen}
        disabled={disabled}
        onClick={() => {
          opener.current?.focus();
          setOpen(!isOpen);
        }}
      />
      {isOpen && (
        <div className="menu-items card">
          {items.map((item) => (
            <button
              key={item.label}
              type="button"
              onClick={() => {
                close();
                item.onChoose();
              }}
            >
              <strong>{item.label}</strong> <span className="muted small">{item.hint}</span>
            </button>
          ))}
        </div>
      )}
    </fieldset>
  );
}
