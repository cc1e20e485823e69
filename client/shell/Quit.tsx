import { Power } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { reportConnection } from '../api/connection.ts';
import { call } from '../api/request.ts';
import { Button } from '../ui/Button.tsx';
import { ConfirmDialog } from '../ui/ConfirmDialog.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Screen } from './Screen.tsx';

async function quit(): Promise<void> {
  await call('quit', { method: 'POST' });
  reportConnection('quit');
}

export function QuitButton(): ReactElement {
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <Button variant="quiet" icon={Power} onClick={() => setAsking(true)}>
        Quit
      </Button>
      {isAsking && (
        <ConfirmDialog title="Quit Tidybatch?" confirmLabel="Quit" onConfirm={quit} onClose={() => setAsking(false)}>
          <p>Your recipes and History are kept, and you can still undo your jobs next time.</p>
          <p className="muted">A job that is still at work is stopped, and leaves your files as they were before it.</p>
        </ConfirmDialog>
      )}
    </>
  );
}

export function HasQuit(): ReactElement {
  return (
    <Screen title="Closed">
      <h1 className="visually-hidden">Closed</h1>
      <EmptyState icon={Power} title="Tidybatch has quit">
        <p>You can close this tab.</p>
      </EmptyState>
    </Screen>
  );
}
