import type { ReactElement } from 'react';
import type { Summary } from '../../shared/api/plans.ts';
import { NamedLines } from '../preview/NamedLines.tsx';
import { countOf, formatList } from '../ui/format.ts';
import { Notice } from '../ui/Notice.tsx';

/** Which files go together, and which are left over. */
export function Groups({
  groups: { total, items, leftOver },
}: {
  groups: NonNullable<Summary['groups']>;
}): ReactElement {
  const noun = items.every((group) => group.total === 2) ? 'pair' : 'group';
  const lines = items.map((group) => `${group.name}: ${formatList(group.files, group.total)}`);
  return (
    <>
      {total > 0 && <NamedLines title={`See the ${countOf(total, noun)}`} lines={lines} total={total} />}
      {leftOver.total > 0 && (
        <Notice tone="warning">
          {leftOver.total === 1 ? '1 file is' : `${countOf(leftOver.total, 'file')} are`} in no {noun}, and left out:{' '}
          {formatList(leftOver.files, leftOver.total)}.
        </Notice>
      )}
    </>
  );
}
