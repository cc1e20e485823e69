import type { ReactElement, SyntheticEvent } from 'react';

/** A year is typed a digit at a time, and “after the year 20” would let everything through. */
export const missingDay = (day: string | undefined): string | false =>
  day !== undefined && !/^[12]\d{3}-\d\d-\d\d$/.test(day) && 'Type a date that exists, with its whole year.';

interface DayBlankProps {
  label: string;
  value: string | undefined;
  /** Gets undefined only for an empty blank. A date that is half typed or does not exist must not pass for none. */
  onChange(day: string | undefined): void;
}

export function DayBlank({ label, value, onChange }: DayBlankProps): ReactElement {
  const read = ({ currentTarget: input }: SyntheticEvent<HTMLInputElement>): void => {
    const day = input.value || (input.validity.badInput ? '' : undefined);
    if (day !== value) onChange(day);
  };
  // Browsers report no change until a whole date is there.
  return (
    <input
      className="blank"
      type="date"
      max="2999-12-31"
      aria-label={label}
      value={value ?? ''}
      onChange={read}
      onKeyUp={read}
      onBlur={read}
    />
  );
}
