import type { ReactElement, ReactNode } from 'react';
import { formatExact } from '../ui/format.ts';

interface WithBarChartProps {
  title?: string;
  /** The largest first. A figure that must not be rounded is a text. */
  top: [string, number | string][];
  children: ReactNode;
}

/** The largest as bars, beside the table of all. */
export function WithBarChart({ title = 'Found most often', top, children }: WithBarChartProps): ReactElement {
  return (
    <div className="with-chart">
      {children}
      {top.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        <section className="bar-chart" aria-label={title} tabIndex={0}>
          <h3 className="eyebrow">{title}</h3>
          <ol>
            {top.map(([name, figure]) => (
              <li key={name}>
                <span className="ellipsis" title={name}>
                  {name || 'blank'}
                </span>
                <span
                  className="bar"
                  data-negative={Number(figure) < 0}
                  style={{ width: `${Math.abs((100 * Number(figure)) / Number(top[0][1]))}%` }}
                />
                <span className="figure">{formatExact(String(figure))}</span>
              </li>
            ))}
          </ol>
        </section>
      )}
    </div>
  );
}
