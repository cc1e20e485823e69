import './ColumnMenu.css';
import { type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import type { Job } from '../../../shared/api/jobs.ts';
import type { StepInput } from '../../../shared/recipe/recipe.ts';
import { useColumnValues } from '../../api/looking.ts';
import { ALL_OPS, STEP_CATALOG } from '../../steps/catalog.ts';
import { type ColumnChoice, choicesAmong, findChoice, optionalAmong } from '../../steps/columns/column-choices.ts';
import { markAdded } from '../../steps/controls/focus.ts';
import { Option, OptionList } from '../../steps/controls/OptionList.tsx';
import { placeBeside } from '../../steps/controls/Picker.tsx';
import { insertStep, placeFor } from '../../steps/step-order.ts';
import { Button, Spinner } from '../../ui/Button.tsx';
import { TextBlank } from '../../ui/blanks.tsx';
import { ErrorNotice } from '../../ui/Notice.tsx';
import type { WorkspaceProps } from '../../workspace/props.ts';
import type { OpenMenu } from '../table-actions.ts';
import { ColumnFacts } from './ColumnFacts.tsx';

/** The main jobs have their cards, and come last here. */
const OFFERING = ALL_OPS.toSorted(
  (a, b) => Number(STEP_CATALOG[a].group === 'main') - Number(STEP_CATALOG[b].group === 'main'),
);

interface ColumnMenuProps extends OpenMenu {
  workspace: WorkspaceProps;
  /** Where its steps go in the recipe. */
  index: number;
  /** The job that has the rows on show, once there is one, or why there is none. */
  job: Job | undefined;
  error?: { message: string };
  isCombined: boolean;
  onFind(text: string, path: string): void;
  onClose(): void;
}

/** What a column holds over all the files, and what can be done to it. Each choice adds an ordinary step. */
export function ColumnMenu(props: ColumnMenuProps): ReactElement {
  const { column, name, opener, workspace, index, job, isCombined, onFind, onClose } = props;
  const { recipe, samples, onChange } = workspace;
  const popover = useRef<HTMLDivElement>(null);
  const { data: values, error } = useColumnValues(job, column, isCombined);
  const [newName, setNewName] = useState('');
  useLayoutEffect(() => {
    const element = popover.current as HTMLElement;
    element.showPopover();
    placeBeside(opener, element);
    element.focus();
  }, [opener]);

  const close = (): void => popover.current?.hidePopover();
  const add = (step: StepInput): void => {
    close();
    onChange(insertStep(recipe, index, markAdded(step)));
  };
  const choices = choicesAmong(samples.stages[index]);
  const sampled = findChoice(choices, column);
  // The counted values are those that the steps have made, of which the samples know nothing.
  const choice: ColumnChoice = {
    ...sampled,
    column,
    label: name,
    values: values?.items.slice(0, 100).map(({ value }) => value) ?? sampled?.values ?? [],
  };
  const offers = OFFERING.filter((op) => placeFor(recipe.steps, op).replaces.length === 0).flatMap((op) =>
    (STEP_CATALOG[op].forColumn?.(choice, choices) ?? []).map((offer) => ({ ...offer, icon: STEP_CATALOG[op].icon })),
  );
  const failure = props.error ?? error;
  return (
    <div
      ref={popover}
      className="popover card column-menu"
      popover="auto"
      role="dialog"
      aria-label={`Column ${name}`}
      tabIndex={-1}
      onToggle={({ newState }) => newState === 'closed' && onClose()}
      onBlur={({ currentTarget, relatedTarget }) => relatedTarget && !currentTarget.contains(relatedTarget) && close()}
    >
      <div className="column-menu-values">
        <h3 className="ellipsis">{name}</h3>
        {values ? (
          <ColumnFacts
            column={column}
            values={values}
            onAdd={add}
            onFind={(text, path) => {
              close();
              onFind(text, path);
            }}
          />
        ) : failure ? (
          <ErrorNotice error={failure} />
        ) : (
          <p className="cluster muted" role="status">
            <Spinner /> Counting…
          </p>
        )}
      </div>
      <div className="column-menu-steps">
        <OptionList label="What to do with it">
          {offers.map(({ title, icon, step }) => (
            <Option key={title} title={title} icon={icon} onChoose={() => add(step)} />
          ))}
        </OptionList>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            add({ op: 'label', column, name: newName.trim(), optional: optionalAmong([column], choices) });
          }}
        >
          <TextBlank label="New name" placeholder="New name" value={newName} onChange={setNewName} />
          <Button type="submit" variant="link" disabled={newName.trim() === ''}>
            Rename
          </Button>
        </form>
      </div>
    </div>
  );
}
