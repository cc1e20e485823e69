import type { ReactElement } from 'react';
import type { FormProps } from '../step-input.ts';
import { WhichFiles } from './WhichFiles.tsx';

export default function TrashForm({ index }: FormProps<'trash'>): ReactElement {
  return (
    <>
      <p>Deleted files are kept in History, with a record of which went. Undo brings them back.</p>
      <WhichFiles index={index} />
    </>
  );
}
