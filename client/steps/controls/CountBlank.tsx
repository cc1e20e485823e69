import type { ComponentProps, ReactElement } from 'react';
import { NumberBlank } from '../../ui/blanks.tsx';

interface CountBlankProps extends Omit<ComponentProps<typeof NumberBlank>, 'value' | 'onChange'> {
  value: number;
  /** Gets NaN while there is no number, so that a preview of the last good one cannot be applied by mistake. */
  onChange(value: number): void;
}

/** A number that a step cannot do without. */
export function CountBlank({ onChange, ...rest }: CountBlankProps): ReactElement {
  return <NumberBlank onChange={(value) => onChange(value ?? Number.NaN)} {...rest} />;
}
