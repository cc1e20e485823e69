import { Shuffle } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../ui/Button.tsx';

/** Without a seed of its own, a random choice would come out differently after every edit. */
export const newSeed = (): number => Math.floor(Math.random() * 2 ** 31);

export function PickAgain({ onSeed }: { onSeed(seed: number): void }): ReactElement {
  return (
    <Button variant="link" icon={Shuffle} onClick={() => onSeed(newSeed())}>
      Pick again
    </Button>
  );
}
