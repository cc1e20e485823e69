import { type ReactElement, useState } from 'react';
import { type Choice, SelectBlank, TextBlank } from '../../ui/blanks.tsx';

const OTHER = { value: undefined, label: 'something else…' };

interface UsualOrTypedProps {
  label: string;
  value: string;
  usual: Choice<string>[];
  onChange(value: string): void;
}

/** One of the usual texts, named in words, or any other. */
export function UsualOrTyped({ label, value, usual, onChange }: UsualOrTypedProps): ReactElement {
  const [wantsOther, setWantsOther] = useState(false);
  const isOther = wantsOther || !usual.some((choice) => choice.value === value);
  const choose = (chosen: string | undefined): void => {
    setWantsOther(chosen === undefined);
    if (chosen !== undefined) onChange(chosen);
  };
  return (
    <>
      <SelectBlank label={label} value={isOther ? undefined : value} options={[...usual, OTHER]} onChange={choose} />{' '}
      {isOther && <TextBlank label={`${label}, typed`} value={value} onChange={onChange} />}
    </>
  );
}
