import type { ReactElement } from 'react';
import { splitName } from '../../shared/file-names.ts';

interface NameInputProps {
  label: string;
  value: string;
  onChange(name: string): void;
}

/** Starts with all but the ending selected, as Explorer and Finder do. */
export function NameInput({ label, value, onChange }: NameInputProps): ReactElement {
  return (
    <label className="field">
      {label}
      <input
        className="input"
        data-autofocus
        autoComplete="off"
        spellCheck={false}
        maxLength={255}
        value={value}
        onFocus={({ target }) => target.setSelectionRange(0, splitName(value).stem.length)}
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  );
}
