import './blanks.css';
import { type ComponentProps, type ReactElement, type ReactNode, useState } from 'react';
import { formatNumber, parseNumber, parseWholeNumber } from './format.ts';

/** A line of words with blanks in it, such as “Keep the first [200] rows”. */
export function Sentence({ children }: { children: ReactNode }): ReactElement {
  return <div className="sentence">{children}</div>;
}

export interface Choice<Value> {
  value: Value;
  label: string;
}

interface SelectBlankProps<Value> {
  /** Read out by screen readers. The sentence around the blank is its visible label. */
  label: string;
  value: Value;
  options: readonly Choice<Value>[];
  onChange(value: Value): void;
  /** Shown while `value` is none of the options. */
  placeholder?: string;
}

export function SelectBlank<Value>(props: SelectBlankProps<Value>): ReactElement {
  const { label, value, options, onChange, placeholder = 'choose…' } = props;
  const chosen = options.findIndex((option) => option.value === value);
  return (
    <select
      className="blank"
      aria-label={label}
      value={chosen}
      onChange={(event) => onChange(options[Number(event.target.value)].value)}
    >
      {chosen < 0 && (
        <option value={-1} disabled>
          {placeholder}
        </option>
      )}
      {options.map((option, index) => (
        <option key={`${String(option.value)} ${option.label}`} value={index}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

type InputProps = Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'min' | 'max'> & { label: string };

interface TextBlankProps extends InputProps {
  value: string;
  onChange(value: string): void;
}

export function TextBlank({ label, value, onChange, className = '', ...rest }: TextBlankProps): ReactElement {
  return (
    <input
      className={`blank ${className}`}
      aria-label={label}
      autoComplete="off"
      spellCheck={false}
      size={Math.max(value.length, rest.placeholder?.length ?? 0, 4)}
      value={value}
      onChange={(event) => onChange(event.target.value)}
      {...rest}
    />
  );
}

interface NumberBlankProps extends InputProps {
  value: number | undefined;
  /** Gets undefined for no text, and NaN for one that is no number from `min` to `max`, which must not pass for none. */
  onChange(value: number | undefined): void;
  min?: number;
  max?: number;
  /** No thousands separators, as for a year. */
  plain?: boolean;
  decimals?: boolean;
}

export function NumberBlank(props: NumberBlankProps): ReactElement {
  const { value, onChange, min = 0, max = Number.MAX_SAFE_INTEGER, plain = false, decimals, ...rest } = props;
  const [typed, setTyped] = useState<string>();
  const read = (text: string): number | undefined => {
    if (text.trim() === '') return undefined;
    const number = decimals ? parseNumber(text) : parseWholeNumber(text);
    return number !== undefined && number >= min && number <= max ? number : Number.NaN;
  };
  const hasValue = value !== undefined && Number.isFinite(value);
  const settled = hasValue ? (plain ? String(value) : formatNumber(value)) : '';
  const invalid = typed !== undefined && Number.isNaN(read(typed));
  return (
    <TextBlank
      className="blank-number"
      inputMode={min < 0 ? 'text' : decimals ? 'decimal' : 'numeric'}
      aria-invalid={invalid}
      value={typed ?? settled}
      onFocus={(event) => event.target.select()}
      onBlur={() => (hasValue || !invalid) && setTyped(undefined)}
      onChange={(text) => {
        setTyped(text);
        onChange(read(text));
      }}
      {...rest}
    />
  );
}
