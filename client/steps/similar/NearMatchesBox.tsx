import type { ReactElement } from 'react';
import { LIMITS } from '../../../shared/limits.ts';
import { Checkbox } from '../../ui/Checkbox.tsx';
import type { StepInputOf } from '../step-input.ts';
import { withSteps } from '../step-order.ts';
import { useWorkspace } from '../workspace-context.ts';

interface NearMatchesBoxProps {
  /** Of the step that finds exact matches. */
  index: number;
  near: StepInputOf<'similar'>;
  /** The exact step has nothing sound to go by, so the near one takes its place. */
  replaces?: boolean;
}

/** Puts a step for near matches after one for exact matches, or takes it away. */
export function NearMatchesBox({ index, near, replaces = false }: NearMatchesBoxProps): ReactElement {
  const { recipe, onChange } = useWorkspace();
  const { steps } = recipe;
  const next = steps.at(index + 1);
  const isOn = next?.op === 'similar' && (next.list === undefined) === (near.list === undefined);
  const toggle = (): void => {
    const [before, after] = [
      steps.slice(0, replaces && !isOn ? index : index + 1),
      steps.slice(index + (isOn ? 2 : 1)),
    ];
    onChange(withSteps(recipe, [...before, ...(isOn ? [] : [near]), ...after]));
  };
  return (
    <Checkbox
      checked={isOn}
      disabled={!isOn && steps.length >= LIMITS.stepsPerRecipe}
      onChange={toggle}
      hint={
        !isOn &&
        (replaces
          ? 'Compares whole names and addresses, in place of one column.'
          : 'Such as Bob Smith and Robert Smtih.')
      }
    >
      Also find near matches
    </Checkbox>
  );
}
