import type { ReactElement } from 'react';
import { columnLabel } from '../columns/column-choices.ts';
import { Decisions } from '../controls/Decisions.tsx';
import type { FormProps } from '../step-input.ts';

export default function CorrectForm({ step: { cells }, change }: FormProps<'correct'>): ReactElement {
  if (cells.length === 0) return <p className="hint">Double-click a cell in the preview, and type.</p>;
  return (
    <>
      <Decisions
        label="Corrections"
        decisions={cells}
        words={({ column, value }) => (
          <>
            {columnLabel(column)} becomes {value === '' ? 'blank' : <strong>{value}</strong>}
          </>
        )}
        onTakeBack={(cell) => change({ cells: cells.filter((each) => each !== cell) })}
      />
      <p className="hint">Each follows its row, wherever that stands next time.</p>
    </>
  );
}
