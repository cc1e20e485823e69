import './Notice.css';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };

export type Tone = keyof typeof ICONS;

interface NoticeProps {
  tone?: Tone;
  /** A button that mends or explains it. */
  action?: ReactNode;
  children: ReactNode;
}

export function Notice({ tone = 'info', action, children }: NoticeProps): ReactElement {
  const Icon = ICONS[tone];
  return (
    <div className={`notice notice-${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <Icon size={16} aria-hidden />
      <div className="notice-text">{children}</div>
      {action}
    </div>
  );
}

/** Shows a failed call's message, or nothing while there is none. */
export function ErrorNotice({ error }: { error: { message: string } | null | undefined }): ReactElement | null {
  return error ? <Notice tone="error">{error.message}</Notice> : null;
}
