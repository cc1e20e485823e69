import type { ReactElement, ReactNode } from 'react';
import { formatNumber } from '../ui/format.ts';

/** The most frequent as bars, beside the table of all. */
export function WithBarChart({ top, children }: { top: [string, number][]; children: ReactNode }): ReactElement {
  return (
    <div className="with-chart">
      {children}
      {top.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        <section className="bar-chart" aria-label="Found most often" tabIndex={0}>
          <h3 className="eyebrow">Found most often</h3>
          <ol>
            {top.map(([name, count]) => (
              <li key={name}>
                <span className="ellipsis" title={name}>
                  {name}
                </span>
                <span className="bar" style={{ width: `${(100 * count) / top[0][1]}%` }} />
                <span className="figure">{formatNumber(count)}</span>
              </li>
            ))}
          </ol>
        </section>
      )}
    </div>
  );
}
