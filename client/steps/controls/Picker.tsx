import './controls.css';
import { type ComponentProps, type ReactElement, useId, useLayoutEffect, useRef, useState } from 'react';
import { loose } from '../../../shared/loose.ts';
import { formatNumber } from '../../ui/format.ts';
import { Option, OptionList } from './OptionList.tsx';

const MOST_WITHOUT_SEARCH = 16;
const MOST_SHOWN = 200;
const MOST_HEIGHT = 460;
const MARGIN = 8;

export type PickerOption = ComponentProps<typeof Option>;

interface PickerProps extends ComponentProps<'button'> {
  /** What the choices are, such as “Columns”. */
  label: string;
  options: PickerOption[];
}

/** A button that opens choices with a line of explanation each, which a `<select>` cannot show. */
export function Picker({ label, options, ...button }: PickerProps): ReactElement {
  const id = useId();
  const opener = useRef<HTMLButtonElement>(null);
  const popover = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);
  // Columns may arrive after it has been opened.
  const hasSearch = options.length > MOST_WITHOUT_SEARCH;
  const close = (): void => popover.current?.hidePopover();

  useLayoutEffect(() => {
    if (!isOpen || !opener.current || !popover.current) return;
    placeBeside(opener.current, popover.current);
    const find = (selector: string): HTMLElement | null | undefined => popover.current?.querySelector(selector);
    find('[aria-current="true"]')?.scrollIntoView({ block: 'nearest' });
    (find(hasSearch ? 'input' : '[aria-current="true"]') ?? find('button'))?.focus();
  }, [isOpen, hasSearch]);

  const closing = options.map((option) => ({
    ...option,
    onChoose: () => {
      close();
      option.onChoose();
    },
  }));
  return (
    <>
      <button ref={opener} type="button" popoverTarget={id} aria-haspopup="dialog" {...button} />
      <div
        ref={popover}
        id={id}
        className="popover card"
        popover="auto"
        role="dialog"
        aria-label={label}
        onToggle={(event) => setOpen(event.newState === 'open')}
        onBlur={({ currentTarget, relatedTarget }) => {
          if (relatedTarget && relatedTarget !== opener.current && !currentTarget.contains(relatedTarget)) close();
        }}
      >
        {isOpen && <Choices label={label} options={closing} />}
      </div>
    </>
  );
}

export function placeBeside(opener: HTMLElement, popover: HTMLElement): void {
  const { left, top, bottom } = opener.getBoundingClientRect();
  const roomBelow = innerHeight - bottom;
  const goesBelow = roomBelow >= Math.min(top, MOST_HEIGHT / 1.5);
  // As when the page is zoomed: it then covers its opener.
  const isCramped = Math.max(top, roomBelow) < MOST_HEIGHT / 2;
  Object.assign(popover.style, {
    left: `${Math.max(MARGIN, Math.min(left, innerWidth - popover.offsetWidth - MARGIN))}px`,
    top: goesBelow ? `${bottom + MARGIN / 2}px` : '',
    bottom: goesBelow ? '' : `${innerHeight - top + MARGIN / 2}px`,
    maxHeight: `${Math.min(MOST_HEIGHT, (goesBelow ? roomBelow : top) - 2 * MARGIN)}px`,
    ...(isCramped && { top: `${MARGIN}px`, bottom: '', maxHeight: `${innerHeight - 2 * MARGIN}px` }),
  });
}

function Choices({ label, options }: Pick<PickerProps, 'label' | 'options'>): ReactElement {
  const [search, setSearch] = useState('');
  const found = options.filter(({ title }) => loose(title).includes(loose(search)));
  return (
    <>
      {options.length > MOST_WITHOUT_SEARCH && (
        <input
          className="input"
          aria-label={`Search ${label.toLowerCase()}`}
          placeholder="Type to search"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
            event.preventDefault();
            if (event.key === 'ArrowDown') event.currentTarget.parentElement?.querySelector('button')?.focus();
            else if (search) found[0]?.onChoose();
          }}
        />
      )}
      {found.length === 0 ? (
        <p className="hint">Nothing found.</p>
      ) : (
        <OptionList label={label}>
          {found.slice(0, MOST_SHOWN).map((option) => (
            <Option key={`${option.title} ${option.hint}`} {...option} />
          ))}
        </OptionList>
      )}
      {found.length > MOST_SHOWN && (
        <p className="hint">Search to find the other {formatNumber(found.length - MOST_SHOWN)}.</p>
      )}
    </>
  );
}
