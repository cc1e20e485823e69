import type { ReactElement } from 'react';
import { Checkbox } from '../ui/Checkbox.tsx';
import { useSelect } from './use-select.ts';

export function SubfoldersBox(): ReactElement {
  const [{ subfolders = false, kind }, change] = useSelect();
  return (
    <Checkbox checked={subfolders} onChange={(checked) => change({ subfolders: checked || undefined })}>
      {kind === 'folders' ? 'Include the folders inside them' : 'Include files in subfolders'}
    </Checkbox>
  );
}
