import type { ReactElement } from 'react';
import { WhichFiles } from '../fields/WhichFiles.tsx';
import type { FormProps } from '../step-input.ts';

export default function TrashForm({ index }: FormProps<'trash'>): ReactElement {
  return (
    <>
      <p>Deleted files are kept in History, with a record of which went. Undo brings them back.</p>
      <WhichFiles index={index} />
    </>
  );
}
