import type { ReactElement } from 'react';
import { WhichFiles } from './WhichFiles.tsx';

export default function TrashForm(): ReactElement {
  return (
    <>
      <p>Deleted files are kept in History, with a record of which went. Undo brings them back.</p>
      <WhichFiles />
    </>
  );
}
