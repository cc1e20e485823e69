import './Tabs.css';
import { type KeyboardEvent, type ReactElement, type ReactNode, useId } from 'react';
import type { Choice } from './blanks.tsx';

interface TabsProps<Value> {
  label: string;
  tabs: Choice<Value>[];
  value: Value;
  onChange(value: Value): void;
  /** Stands at the far end of the row of tabs. */
  tools?: ReactNode;
  children: ReactNode;
}

const KEY_MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export function Tabs<Value>({ label, tabs, value, onChange, tools, children }: TabsProps<Value>): ReactElement {
  const id = useId();
  const chosen = tabs.findIndex((tab) => tab.value === value);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!(event.key in KEY_MOVES)) return;
    const next = (chosen + KEY_MOVES[event.key] + tabs.length) % tabs.length;
    onChange(tabs[next].value);
    document.getElementById(`${id}-${next}`)?.focus();
  };
  return (
    <div className="tabs">
      <div className="tabs-bar">
        <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
          {tabs.map((tab, index) => (
            <button
              key={String(tab.value)}
              id={`${id}-${index}`}
              type="button"
              role="tab"
              aria-selected={index === chosen}
              tabIndex={index === chosen ? 0 : -1}
              onClick={() => onChange(tab.value)}
            >
              {tab.label}
            </button>
          ))}
        </div>
        {tools}
      </div>
      <div className="tabs" role="tabpanel" aria-labelledby={`${id}-${chosen}`}>
        {children}
      </div>
    </div>
  );
}
