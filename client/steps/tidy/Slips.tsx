import type { ReactElement } from 'react';
import { Checkbox } from '../../ui/Checkbox.tsx';
import type { FormProps } from '../step-input.ts';
import { useWorkspace } from '../workspace-context.ts';

/** Domains that look mistyped. None is mended until it is ticked. */
export function Slips({ step: { domains = {} }, index, change }: FormProps<'tidy'>): ReactElement | null {
  const proposed = useWorkspace().job?.summary?.steps[index]?.slips;
  const slips = Object.entries({ ...proposed, ...domains }).sort(([a], [b]) => a.localeCompare(b));
  if (slips.length === 0) return null;
  const isTicked = (typed: string): boolean => Object.hasOwn(domains, typed);
  const tick = (ticked: string, checked: boolean): void => {
    const chosen = slips.filter(([typed]) => (typed === ticked ? checked : isTicked(typed)));
    change({ domains: chosen.length > 0 ? Object.fromEntries(chosen) : undefined });
  };
  return (
    <div className="options form">
      <p className="hint">These look like typing slips. Tick those to correct:</p>
      {slips.map(([typed, meant]) => (
        <Checkbox key={typed} checked={isTicked(typed)} onChange={(checked) => tick(typed, checked)}>
          {typed} to {meant}
        </Checkbox>
      ))}
    </div>
  );
}
