import type { ReactElement } from 'react';
import type { Op } from '../../shared/recipe/recipe.ts';
import { countOf } from '../ui/format.ts';
import { Decisions } from './controls/Decisions.tsx';
import { withSteps } from './step-order.ts';
import { useWorkspace } from './workspace-context.ts';

/** The rows that the person has kept although steps of this kind would remove them. */
export function KeptRows({ op }: { op: Op }): ReactElement | null {
  const { recipe, onChange } = useWorkspace();
  const { keep = [], steps } = recipe;
  const own = keep.filter(({ despite }) => despite === op);
  if (own.length === 0) return null;
  return (
    <div className="form-part">
      <h4 className="small">You chose to keep {countOf(own.length, 'row')}</h4>
      <Decisions
        label="Rows kept by you"
        decisions={own}
        onTakeBack={(row) => onChange(withSteps({ ...recipe, keep: keep.filter((each) => each !== row) }, steps))}
      />
    </div>
  );
}
