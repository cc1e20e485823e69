import type { ReactElement } from 'react';
import { newSeed } from '../steps/controls/PickAgain.tsx';
import { SelectBlank, Sentence } from '../ui/blanks.tsx';
import { useSelect } from './use-select.ts';

const ORDERS = [
  { value: 'name', label: 'by name' },
  { value: 'newest', label: 'newest first' },
  { value: 'oldest', label: 'oldest first' },
  { value: 'largest', label: 'largest first' },
  { value: 'random', label: 'at random' },
] as const;

export function OrderBlank(): ReactElement {
  const [{ order = 'name' }, change] = useSelect();
  return (
    <SelectBlank
      label="Order of the files"
      value={order}
      options={ORDERS}
      onChange={(chosen) => change({ order: chosen, seed: chosen === 'random' ? newSeed() : undefined })}
    />
  );
}

/** For a step whose result depends on which file comes first. */
export function FileOrder(): ReactElement {
  return (
    <Sentence>
      Go through the files <OrderBlank />
    </Sentence>
  );
}
