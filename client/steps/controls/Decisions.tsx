import './controls.css';
import type { ReactElement, ReactNode } from 'react';
import { contentWords, type RowContent } from '../../../shared/recipe/row-content.ts';
import { useItemKeys } from './item-keys.ts';
import { Removable } from './Removable.tsx';

interface DecisionsProps<Decision> {
  label: string;
  decisions: Decision[];
  /** What was decided, above the row's own words. */
  words?(decision: Decision): ReactNode;
  onTakeBack(decision: Decision): void;
}

/** What a person decided about single rows. Each can be taken back. */
export function Decisions<Decision extends { row: RowContent }>({
  label,
  decisions,
  words,
  onTakeBack,
}: DecisionsProps<Decision>): ReactElement {
  const keys = useItemKeys(decisions);
  return (
    <ul className="decisions" aria-label={label}>
      {decisions.map((decision, at) => (
        <li key={keys[at]}>
          <Removable label={`Take back: ${contentWords(decision.row)}`} onRemove={() => onTakeBack(decision)}>
            <p>
              {words?.(decision)} <span className="hint">{contentWords(decision.row)}</span>
            </p>
          </Removable>
        </li>
      ))}
    </ul>
  );
}
