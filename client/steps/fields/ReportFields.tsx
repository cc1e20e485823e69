import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { OutputName } from './OutputName.tsx';

type ReportFieldsProps = ComponentProps<typeof OutputName> & { children: ReactNode };

/** The form of a step that needs little more than a name for its report. */
export function ReportFields({ children, ...name }: ReportFieldsProps): ReactElement {
  return (
    <>
      {children}
      <OutputName {...name} />
      <p className="hint">Your files are only read.</p>
    </>
  );
}
