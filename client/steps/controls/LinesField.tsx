import './controls.css';
import { type ReactElement, useState } from 'react';
import { linesOf } from '../lists/pasted-list.ts';

interface LinesFieldProps {
  label: string;
  lines: string[];
  onChange(lines: string[]): void;
}

/** A few texts, one on each line. */
export function LinesField({ label, lines, onChange }: LinesFieldProps): ReactElement {
  const [typed, setTyped] = useState('');
  const given = lines.join('\n');
  return (
    <label className="field">
      <span className="hint">{label}</span>
      <textarea
        className="input"
        rows={3}
        spellCheck={false}
        // What was typed may hold blank lines, which `lines` does not.
        value={linesOf(typed).join('\n') === given ? typed : given}
        onChange={({ target }) => {
          setTyped(target.value);
          onChange(linesOf(target.value));
        }}
      />
      {lines.some((line) => /[,;]\s*$/.test(line)) && (
        <span className="hint">The comma or semicolon at the end of a line is looked for too.</span>
      )}
    </label>
  );
}
