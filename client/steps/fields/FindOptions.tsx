import type { ReactElement, ReactNode } from 'react';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Options } from '../controls/Options.tsx';

interface Find {
  matchCase?: boolean;
  regex?: boolean;
}

interface FindOptionsProps {
  find: Find;
  change(fields: Find): void;
  /** One of the further options is set. */
  inUse?: boolean;
  children?: ReactNode;
}

export function FindOptions({ find, change, inUse = false, children }: FindOptionsProps): ReactElement {
  const { matchCase = false, regex = false } = find;
  return (
    <Options summary={matchCase ? 'Capitals must match.' : 'Capitals are ignored.'} inUse={inUse || regex}>
      {children}
      <Checkbox checked={matchCase} onChange={(checked) => change({ matchCase: checked })}>
        Capitals must match
      </Checkbox>
      <Checkbox
        checked={regex}
        onChange={(checked) => change({ regex: checked })}
        hint="For experts. $1 puts back the first group."
      >
        The text to find is a regular expression
      </Checkbox>
    </Options>
  );
}
