import { type ReactElement, useState } from 'react';
import { TextBlank } from '../../ui/blanks.tsx';

interface RequiredTextProps {
  label: string;
  value: string;
  onChange(value: string): void;
  onLeftEmpty?(): void;
}

/** A blank that can be emptied while typing, but never hands on an empty text. */
export function RequiredText({ label, value, onChange, onLeftEmpty }: RequiredTextProps): ReactElement {
  const [isEmpty, setEmpty] = useState(false);
  return (
    <TextBlank
      label={label}
      value={isEmpty ? '' : value}
      aria-invalid={isEmpty}
      onChange={(text) => {
        setEmpty(text === '');
        if (text !== '') onChange(text);
      }}
      onBlur={() => {
        if (isEmpty) onLeftEmpty?.();
        setEmpty(false);
      }}
    />
  );
}
