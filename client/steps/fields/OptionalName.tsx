import type { ReactElement, ReactNode } from 'react';
import { Sentence, TextBlank } from '../../ui/blanks.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';

interface OptionalNameProps {
  /** What is named, such as “column”. */
  noun: string;
  label: string;
  name: string | undefined;
  /** The name that ticking the box starts with. */
  usualName: string;
  onChange(name: string | undefined): void;
  children: ReactNode;
}

/** A tick box for something extra, which then needs a name. */
export function OptionalName({ noun, label, name, usualName, onChange, children }: OptionalNameProps): ReactElement {
  return (
    <>
      <Checkbox checked={name !== undefined} onChange={(checked) => onChange(checked ? usualName : undefined)}>
        {children}
      </Checkbox>
      {name !== undefined && (
        <Sentence>
          Call that {noun} <TextBlank label={label} value={name} onChange={onChange} />
        </Sentence>
      )}
    </>
  );
}
