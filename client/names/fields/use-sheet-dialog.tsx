import { lazy, type ReactNode, Suspense, useState } from 'react';
import type { Use } from './field-edits.ts';

const SheetDialog = lazy(() => import('./SheetDialog.tsx'));

export function useSheetDialog(use: Use): [dialog: ReactNode, open: () => void] {
  const [isOpen, setOpen] = useState(false);
  const dialog = isOpen && (
    <Suspense>
      <SheetDialog use={use} onClose={() => setOpen(false)} />
    </Suspense>
  );
  return [dialog, () => setOpen(true)];
}
