import './similar.css';
import type { ReactElement } from 'react';
import type { Held } from '../../../shared/api/similar.ts';
import { COLUMN_KINDS, type ColumnKind, KIND_NAMES } from '../../../shared/columns/kinds.ts';
import { SelectBlank } from '../../ui/blanks.tsx';

const KINDS = KIND_NAMES.map((value) => ({ value, label: COLUMN_KINDS[value] }));

export const nameOf = ({ column }: Held): string => (typeof column === 'string' ? column : `Column ${column}`);

interface HeldColumnsProps {
  title: string;
  /** What the preview took them to hold. */
  found: Held[];
  /** What the person has corrected. */
  chosen: Held[] | undefined;
  onChange(chosen: Held[]): void;
}

/** What each column holds, to be corrected. */
export function HeldColumns({ title, found, chosen = [], onChange }: HeldColumnsProps): ReactElement {
  const choose = ({ column }: Held, kind: ColumnKind): void =>
    onChange([...chosen.filter((each) => each.column !== column), { column, kind }]);
  return (
    <fieldset className="held-columns">
      <legend className="small muted">{title}</legend>
      {found.map((held) => (
        <div key={held.column}>
          <span className="ellipsis" title={nameOf(held)}>
            {nameOf(held)}
          </span>
          <SelectBlank
            label={`What ${nameOf(held)} holds`}
            value={chosen.find(({ column }) => column === held.column)?.kind ?? held.kind}
            options={KINDS}
            onChange={(kind) => choose(held, kind)}
          />
          {held.isUnique && <span className="small muted">Differs on every row, so it tells nothing.</span>}
        </div>
      ))}
    </fieldset>
  );
}
