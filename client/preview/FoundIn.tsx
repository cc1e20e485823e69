import type { ReactElement } from 'react';
import type { Job } from '../../shared/api/jobs.ts';
import { useFoundFiles } from '../api/looking.ts';
import { Button } from '../ui/Button.tsx';
import { formatNumber } from '../ui/format.ts';

interface FoundInProps {
  job: Job | undefined;
  search: string;
  /** The file on show. */
  path: string;
  onChoose(file: { path: string }): void;
}

/** The other files that have what is sought. */
export function FoundIn({ job, search, path: shown, onChoose }: FoundInProps): ReactElement | null {
  const others = useFoundFiles(job, search, shown).data?.items;
  if (!others?.length) return null;
  return (
    <p className="data-table-limit cluster muted small" role="status">
      Found in other files:
      {others.map(({ path, rows }) => (
        <Button key={path} variant="link" onClick={() => onChoose({ path })}>
          {path} ({formatNumber(rows)})
        </Button>
      ))}
    </p>
  );
}
