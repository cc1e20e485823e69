import './ProgressBar.css';
import { type ReactElement, useRef } from 'react';
import { formatTimeLeft } from './format.ts';

/** Before this, the speed says little. */
const SETTLING_MS = 1500;

interface ProgressBarProps {
  /** What is going on, such as “Reading north.csv”. */
  label: string;
  done: number;
  /** 0 while unknown. */
  total: number;
}

function useSecondsLeft(share: number): number | undefined {
  const start = useRef({ at: performance.now(), share });
  if (share < start.current.share) start.current = { at: performance.now(), share };
  const elapsed = performance.now() - start.current.at;
  const gained = share - start.current.share;
  return elapsed > SETTLING_MS && gained > 0 ? ((1 - share) * elapsed) / gained / 1000 : undefined;
}

export function ProgressBar({ label, done, total }: ProgressBarProps): ReactElement {
  const share = total > 0 ? Math.min(done / total, 1) : 0;
  const secondsLeft = useSecondsLeft(share);
  return (
    <div className="progress">
      <div
        className="progress-track"
        role="progressbar"
        aria-label={label}
        aria-valuenow={total > 0 ? Math.round(share * 100) : undefined}
      >
        {total > 0 ? <div style={{ width: `${share * 100}%` }} /> : <div className="progress-unknown" />}
      </div>
      <span className="ellipsis muted">{label}</span>
      <span className="figure muted">{secondsLeft !== undefined && formatTimeLeft(secondsLeft)}</span>
    </div>
  );
}
