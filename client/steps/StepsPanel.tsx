import './StepsPanel.css';
import { Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { LIMITS } from '../../shared/limits.ts';
import type { StepInput } from '../../shared/recipe/recipe.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { stepColor } from '../ui/step-color.ts';
import type { WorkspaceProps } from '../workspace/props.ts';
import { STEP_CATALOG } from './catalog.ts';
import { StepIndexContext } from './columns/use-columns.ts';
import { ItemTools } from './controls/ItemTools.tsx';
import { useItemKeys } from './controls/item-keys.ts';
import { JobChooser } from './JobChooser.tsx';
import { KeptRows } from './KeptRows.tsx';
import { StepForm } from './StepForm.tsx';
import { MatchedNames } from './same-columns/MatchedNames.tsx';
import { isInOrder, withSteps } from './step-order.ts';
import { useWorkspace, WorkspaceContext } from './workspace-context.ts';

export function StepsPanel(workspace: WorkspaceProps): ReactElement {
  const { recipe, onChange } = workspace;
  const [isAdding, setAdding] = useState(false);
  const keys = useItemKeys(recipe.steps);
  return (
    <WorkspaceContext value={workspace}>
      <div className="stack">
        <MatchedNames />
        {keys.length > 0 && (
          <ol className="stack" aria-label="Steps">
            {recipe.steps.map(({ op }, index) => (
              <StepCard key={`${keys[index]} ${op}`} index={index} />
            ))}
          </ol>
        )}
        <Button
          className="add-step"
          icon={Plus}
          disabled={keys.length >= LIMITS.stepsPerRecipe}
          onClick={() => setAdding(true)}
        >
          Add a step
        </Button>
      </div>
      {isAdding && (
        <Dialog title="Add a step" onClose={() => setAdding(false)} wide>
          <JobChooser
            recipe={recipe}
            onChange={(changed) => {
              setAdding(false);
              onChange(changed);
            }}
          />
        </Dialog>
      )}
    </WorkspaceContext>
  );
}

function StepCard({ index }: { index: number }): ReactElement {
  const { recipe, onChange } = useWorkspace();
  const { steps } = recipe;
  const step = steps[index];
  const { title } = STEP_CATALOG[step.op];
  return (
    <li className="step card" aria-label={`Step ${index + 1}: ${title}`}>
      <div className="step-heading">
        <span className="step-mark" style={{ background: stepColor(index) }} />
        <h3>{title}</h3>
        <ItemTools<StepInput>
          name={`step ${index + 1}`}
          items={steps}
          index={index}
          allows={isInOrder}
          onChange={(changed) => onChange(withSteps(recipe, changed))}
        />
      </div>
      <StepIndexContext value={index}>
        <StepForm
          step={step}
          index={index}
          change={(fields) => onChange({ ...recipe, steps: steps.with(index, Object.assign({}, step, fields)) })}
        />
      </StepIndexContext>
      {steps.findIndex(({ op }) => op === step.op) === index && <KeptRows op={step.op} />}
    </li>
  );
}
