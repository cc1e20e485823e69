import { type ReactElement, useState } from 'react';
import { saveSettings, useSettings } from '../api/stored.ts';
import { Button } from '../ui/Button.tsx';
import { NumberBlank, Sentence } from '../ui/blanks.tsx';
import { ConfirmDialog } from '../ui/ConfirmDialog.tsx';
import { countOf, formatNumber } from '../ui/format.ts';
import { ErrorNotice, Notice } from '../ui/Notice.tsx';

const MOST_DAYS = 3650;

/** How long jobs can be undone. */
export function KeepDays(): ReactElement {
  const { data: settings, error } = useSettings();
  const [isChanging, setChanging] = useState(false);
  if (!settings) return <ErrorNotice error={error} />;
  return (
    <p className="muted">
      Jobs can be undone for {countOf(settings.keepDays, 'day')}.{' '}
      <Button variant="link" aria-label="Change how long jobs are kept" onClick={() => setChanging(true)}>
        Change
      </Button>
      {isChanging && <KeepDaysDialog present={settings.keepDays} onClose={() => setChanging(false)} />}
    </p>
  );
}

function KeepDaysDialog({ present, onClose }: { present: number; onClose(): void }): ReactElement {
  const [days, setDays] = useState<number | undefined>(present);
  return (
    <ConfirmDialog
      title="How long jobs are kept"
      confirmLabel="Save"
      disabled={!days}
      onConfirm={() => saveSettings({ keepDays: days ?? present })}
      onClose={onClose}
    >
      <Sentence>
        Keep each job and its backups for{' '}
        <NumberBlank label="Days" data-autofocus min={1} max={MOST_DAYS} value={days} onChange={setDays} /> days.
      </Sentence>
      <p className="muted">
        From 1 to {formatNumber(MOST_DAYS)}. Backups hold whatever was in your files, personal details too.
      </p>
      {days !== undefined && days < present && (
        <Notice tone="warning">
          Jobs older than {countOf(days, 'day')} will be deleted, and cannot be undone then. Files that they deleted are
          then gone for good.
        </Notice>
      )}
    </ConfirmDialog>
  );
}
