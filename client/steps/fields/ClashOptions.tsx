import type { ReactElement, ReactNode } from 'react';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Options } from '../controls/Options.tsx';
import { useHasProblem } from '../workspace-context.ts';

type OnClash = 'block' | 'number';

interface ClashOptionsProps {
  onClash: OnClash | undefined;
  change(fields: { onClash: OnClash }): void;
  /** One of the further options is set. */
  inUse?: boolean;
  children?: ReactNode;
}

export function ClashOptions({ onClash, change, inUse = false, children }: ClashOptionsProps): ReactElement {
  const hasClash = useHasProblem('name-clash');
  const numbers = onClash === 'number';
  return (
    <>
      {hasClash && !numbers && (
        <Notice tone="warning">
          Some files would get a name that is taken.{' '}
          <Button variant="link" onClick={() => change({ onClash: 'number' })}>
            Number them (2), (3)…
          </Button>
        </Notice>
      )}
      <Options summary={numbers ? 'A name that is taken gets a number.' : 'No file is ever overwritten.'} inUse={inUse}>
        <Checkbox
          checked={numbers}
          onChange={(checked) => change({ onClash: checked ? 'number' : 'block' })}
          hint="Otherwise that file is left alone, and you are told."
        >
          Add (2), (3)… to a name that is taken
        </Checkbox>
        {children}
      </Options>
    </>
  );
}
