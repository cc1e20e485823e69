import { ArrowLeftRight, ChevronDown, type LucideIcon, Minus, Pencil, Plus } from 'lucide-react';
import type { ReactElement } from 'react';

/** What the steps do to a column. */
export interface ColumnMark {
  fate: 'new' | 'gone' | 'renamed' | 'moved';
  words: string;
}

const ICONS: Record<ColumnMark['fate'], LucideIcon> = {
  new: Plus,
  gone: Minus,
  renamed: Pencil,
  moved: ArrowLeftRight,
};

interface HeadingProps {
  name: string;
  mark?: ColumnMark;
  /** The headings are one stop for Tab, with the arrow keys between them. */
  isFirst: boolean;
  onMenu?(opener: HTMLElement): void;
}

export function Heading({ name, mark, isFirst, onMenu }: HeadingProps): ReactElement {
  const Icon = mark && ICONS[mark.fate];
  const words = (
    <>
      {Icon && <Icon size={13} aria-hidden />}
      <span className="ellipsis">{name}</span>
      {mark && <span className="visually-hidden">, {mark.words}</span>}
    </>
  );
  return (
    <th scope="col" data-fate={mark?.fate} title={mark && `${name}: ${mark.words}`}>
      {onMenu && mark?.fate !== 'gone' ? (
        <button
          type="button"
          className="heading"
          aria-haspopup="dialog"
          tabIndex={isFirst ? 0 : -1}
          onClick={({ currentTarget }) => onMenu(currentTarget)}
        >
          {words}
          <ChevronDown size={13} aria-hidden />
        </button>
      ) : (
        <span className="heading">{words}</span>
      )}
    </th>
  );
}
