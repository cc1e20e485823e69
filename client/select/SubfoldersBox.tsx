import type { ReactElement } from 'react';
import { Checkbox } from '../ui/Checkbox.tsx';
import { useSelect } from './use-select.ts';

export function SubfoldersBox(): ReactElement {
  const [{ subfolders = false }, change] = useSelect();
  return (
    <Checkbox checked={subfolders} onChange={(checked) => change({ subfolders: checked || undefined })}>
      Include files in subfolders
    </Checkbox>
  );
}
