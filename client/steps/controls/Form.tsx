import './controls.css';
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { focusFirstBlank, takeAdded } from './focus.ts';

/** The body of a step or a rule. It takes the focus if `item` has just been added. */
export function Form({ item, children }: { item: unknown; children: ReactNode }): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const [first] = useState(item);
  useEffect(() => {
    if (takeAdded(first)) focusFirstBlank(element.current);
  }, [first]);
  return (
    <div ref={element} className="form">
      {children}
    </div>
  );
}
