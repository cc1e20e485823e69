import type { ReactElement } from 'react';
import type { Reading } from '../../shared/api/sources.ts';
import { Button } from '../ui/Button.tsx';
import { describeReading } from './reading-words.ts';

/** How a file was read, in plain words. */
export function ReadingLine({ reading, onChange }: { reading?: Reading; onChange(): void }): ReactElement {
  return (
    <span className="muted small">
      {reading && describeReading(reading)}{' '}
      <Button variant="link" aria-label="Change how it is read" onClick={onChange}>
        {reading ? 'Change' : 'Change how it is read'}
      </Button>
    </span>
  );
}
