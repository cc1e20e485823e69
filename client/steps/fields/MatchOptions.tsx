import type { ReactElement, ReactNode } from 'react';
import type { Match } from '../../../shared/recipe/fields.ts';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Options } from '../controls/Options.tsx';

interface MatchOptionsProps {
  match: Match | undefined;
  onChange(match: Match): void;
  /** One of the further options is set. */
  inUse?: boolean;
  children?: ReactNode;
}

export function MatchOptions({ match, onChange, inUse = false, children }: MatchOptionsProps): ReactElement {
  const isExact = match === 'exact';
  return (
    <Options summary={`Capitals and stray spaces ${isExact ? 'count' : 'are ignored'}.`} inUse={inUse}>
      <Checkbox checked={!isExact} onChange={(loose) => onChange(loose ? 'loose' : 'exact')}>
        Ignore capitals and stray spaces
      </Checkbox>
      {children}
    </Options>
  );
}
