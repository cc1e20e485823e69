import './StaleValue.css';
import type { ReactElement, ReactNode } from 'react';

const MEANING = 'old value, which Excel will work out again';

/** What a formula came to before the steps. */
export function StaleValue({ children }: { children: ReactNode }): ReactElement {
  return (
    <span className="stale-value" title={`The ${MEANING}`}>
      <span aria-hidden>↻</span>
      {children}
      <span className="visually-hidden"> ({MEANING})</span>
    </span>
  );
}
