import { SearchX } from 'lucide-react';
import type { ReactElement } from 'react';
import { LIMITS } from '../../shared/limits.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { countOf } from '../ui/format.ts';

export const foundWords = (rows: number): string =>
  rows === LIMITS.foundRows
    ? `The first ${countOf(rows, 'row')} found. Type more to see fewer.`
    : `${countOf(rows, 'row')} found.`;

export function NothingFound({ search, onShowAll }: { search: string; onShowAll?(): void }): ReactElement {
  return (
    <EmptyState icon={SearchX} title={`No row ${onShowAll ? 'in this tab' : 'of this file'} has “${search}”`}>
      {onShowAll && (
        <Button variant="link" onClick={onShowAll}>
          Look in all its rows
        </Button>
      )}
    </EmptyState>
  );
}
