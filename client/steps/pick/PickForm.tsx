import './pick.css';
import { Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { flushSync } from 'react-dom';
import { Button } from '../../ui/Button.tsx';
import { MissingColumns } from '../columns/ColumnBlank.tsx';
import { findChoice, optionalAmong } from '../columns/column-choices.ts';
import { useColumns } from '../columns/use-columns.ts';
import { useGuess } from '../controls/use-guess.ts';
import type { FormProps } from '../step-input.ts';
import { PickLine } from './PickLine.tsx';
import { columnOf, headingOf, type Line, linesOf, type Picked, pickedIn, withoutTwins } from './picked.ts';

export default function PickForm({ step, change }: FormProps<'pick'>): ReactElement {
  const columns = useColumns();
  const { choices } = columns;
  const set = (picked: Picked[]): void =>
    change({ columns: picked, optional: optionalAmong(picked.map(columnOf), choices) });

  // The step does not say where its unticked columns stand, and they should not jump when they are unticked.
  const offered = JSON.stringify(choices.map(({ aliases, column }) => aliases?.[0] ?? column).sort());
  const [edited, setEdited] = useState<{ lines: Line[]; offered: string }>();
  const isCurrent =
    edited?.offered === offered && JSON.stringify(pickedIn(edited.lines)) === JSON.stringify(step.columns);
  const lines = isCurrent ? edited.lines : linesOf(step.columns, choices);
  const setLines = (changed: Line[]): void => {
    setEdited({ lines: changed, offered });
    set(pickedIn(changed));
  };

  const isNew = step.columns.length === 0 && !edited && choices.length > 0;
  const likely = isNew ? choices.map(({ column }) => column) : withoutTwins(step.columns, choices);
  useGuess(likely.length === step.columns.length ? undefined : likely, set);

  const [dragged, setDragged] = useState<number>();
  const [told, tell] = useState('');
  const move = (from: number, to: number): void => {
    if (from === to || !lines[from] || !lines[to]) return;
    setLines(lines.toSpliced(from, 1).toSpliced(to, 0, lines[from]));
    tell(`${headingOf(lines[from])} is now number ${to + 1} of ${lines.length}.`);
  };
  const isAllTicked = lines.every(({ isTicked }) => isTicked);
  return (
    <>
      <p className="hint">
        Untick a column to remove it, drag it to move it, or type a new name.{' '}
        <Button variant="link" onClick={() => setLines(lines.map((line) => ({ ...line, isTicked: !isAllTicked })))}>
          {isAllTicked ? 'Untick all' : 'Tick all'}
        </Button>
      </p>
      <ol className="pick-lines" aria-label="Columns">
        {lines.map((line, at) => (
          <PickLine
            key={line.id}
            line={line}
            choice={line.column === undefined ? undefined : findChoice(choices, line.column)}
            isDragged={dragged === line.id}
            onChange={(fields) => setLines(lines.with(at, { ...line, ...fields }))}
            onMove={(by) => move(at, at + by)}
            onDrag={(isOn) => setDragged(isOn ? line.id : undefined)}
            onDragOver={() =>
              move(
                lines.findIndex(({ id }) => id === dragged),
                at,
              )
            }
          />
        ))}
      </ol>
      <p className="visually-hidden" role="status">
        {told}
      </p>
      <MissingColumns columns={columns} used={step.columns.map(columnOf)} />
      <Button
        variant="link"
        className="small"
        icon={Plus}
        onClick={({ currentTarget }) => {
          flushSync(() => setLines([...lines, { id: lines.length, name: '', value: '', isTicked: true }]));
          currentTarget.parentElement?.querySelector<HTMLElement>('.pick-line:last-child .pick-name')?.focus();
        }}
      >
        Add a column with a fixed text
      </Button>
    </>
  );
}
