import './NamedLines.css';
import type { ReactElement } from 'react';
import { formatNumber } from '../ui/format.ts';

interface NamedLinesProps {
  title: string;
  /** The first of `total`. */
  lines: string[];
  total: number;
  open?: boolean;
}

/** A list that folds away under its title. */
export function NamedLines({ title, lines, total, open }: NamedLinesProps): ReactElement {
  const rest = total > lines.length ? [`… and ${formatNumber(total - lines.length)} more`] : [];
  return (
    <details className="named-lines" open={open}>
      <summary>{title}</summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <pre tabIndex={0}>{[...lines, ...rest].join('\n')}</pre>
    </details>
  );
}
