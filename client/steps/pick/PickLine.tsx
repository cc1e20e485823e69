import { ChevronDown, ChevronUp, GripVertical } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { IconButton } from '../../ui/Button.tsx';
import { TextBlank } from '../../ui/blanks.tsx';
import { type ColumnChoice, columnLabel } from '../columns/column-choices.ts';
import { filesWords } from '../columns/samples.ts';
import { headingOf, type Line } from './picked.ts';

interface PickLineProps {
  line: Line;
  choice: ColumnChoice | undefined;
  isDragged: boolean;
  onChange(fields: Partial<Line>): void;
  onMove(by: number): void;
  onDrag(isOn: boolean): void;
  onDragOver(): void;
}

export function PickLine({
  line,
  choice,
  isDragged,
  onChange,
  onMove,
  onDrag,
  onDragOver,
}: PickLineProps): ReactElement {
  const { column, name, value = '', isTicked } = line;
  const own = column === undefined ? undefined : columnLabel(column);
  const title = own ?? (name || 'the new column');
  const moveBy =
    (by: number) =>
    ({ currentTarget }: MouseEvent<HTMLElement>) => {
      flushSync(() => onMove(by));
      // An element that is moved in the page loses the focus.
      currentTarget.focus();
    };
  const notes = [
    own && name !== undefined && `Was ${own}`,
    isTicked && choice?.lacking?.length && `Blank in ${filesWords([{ paths: choice.lacking }])}`,
  ].filter(Boolean);
  return (
    <li
      className="pick-line"
      data-dragged={isDragged}
      onDragEnter={onDragOver}
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => event.preventDefault()}
    >
      <span
        className="pick-grip"
        aria-hidden
        draggable
        onDragStart={({ dataTransfer, currentTarget }) => {
          dataTransfer.setData('text/x-column', title);
          dataTransfer.setDragImage(currentTarget.parentElement as Element, 12, 14);
          onDrag(true);
        }}
        onDragEnd={() => onDrag(false)}
      >
        <GripVertical size={16} />
      </span>
      <input
        type="checkbox"
        aria-label={`Keep ${title}`}
        checked={isTicked}
        onChange={({ target }) => onChange({ isTicked: target.checked })}
      />
      <TextBlank
        className="pick-name"
        label={`Name of ${own ?? 'the new column'}`}
        title={choice?.values.slice(0, 3).join(' · ')}
        placeholder={own ?? 'Its name'}
        disabled={!isTicked}
        value={headingOf(line)}
        onChange={(typed) => onChange({ name: typed === own ? undefined : typed })}
        onBlur={() => own && name === '' && onChange({ name: undefined })}
      />
      {!own && (
        <TextBlank
          label={`Text in ${title}`}
          placeholder="blank"
          disabled={!isTicked}
          value={value}
          onChange={(typed) => onChange({ value: typed })}
        />
      )}
      <span className="pick-moves">
        <IconButton label={`Move ${title} up`} icon={ChevronUp} onClick={moveBy(-1)} />
        <IconButton label={`Move ${title} down`} icon={ChevronDown} onClick={moveBy(1)} />
      </span>
      {notes.length > 0 && <span className="pick-note hint">{notes.join(' · ')}</span>}
    </li>
  );
}
