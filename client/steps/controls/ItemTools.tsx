import './controls.css';
import { ArrowDown, ArrowUp, X } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { IconButton } from '../../ui/Button.tsx';
import { swapped } from '../step-order.ts';
import { keepFocusNear } from './focus.ts';

interface ItemToolsProps<Item> {
  /** Such as “step 2”. */
  name: string;
  items: Item[];
  index: number;
  allows?(items: Item[]): boolean;
  onChange(items: Item[]): void;
}

/** Moves or removes the `<li>` that it stands in. */
export function ItemTools<Item>({ name, items, index, allows, onChange }: ItemToolsProps<Item>): ReactElement {
  const canMoveTo = (place: number): boolean =>
    place >= 0 && place < items.length && (allows?.(swapped(items, index, place)) ?? true);
  const moveTo = (place: number) => (event: MouseEvent<HTMLButtonElement>) => {
    const button = event.currentTarget;
    flushSync(() => onChange(swapped(items, index, place)));
    (button.disabled ? button.parentElement?.querySelector<HTMLElement>(':enabled') : button)?.focus();
  };
  const remove = (event: MouseEvent): void => {
    keepFocusNear(event.currentTarget.closest('li'));
    onChange(items.toSpliced(index, 1));
  };
  const [up, down] = [canMoveTo(index - 1), canMoveTo(index + 1)];
  return (
    <span className="item-tools">
      {(up || down) && (
        <>
          <IconButton label={`Move ${name} up`} icon={ArrowUp} disabled={!up} onClick={moveTo(index - 1)} />
          <IconButton label={`Move ${name} down`} icon={ArrowDown} disabled={!down} onClick={moveTo(index + 1)} />
        </>
      )}
      <IconButton label={`Remove ${name}`} icon={X} onClick={remove} />
    </span>
  );
}
