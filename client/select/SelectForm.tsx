import './SelectForm.css';
import { Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { withDocuments } from '../names/fields/field-edits.ts';
import { Form } from '../steps/controls/Form.tsx';
import { markAdded } from '../steps/controls/focus.ts';
import { Picker } from '../steps/controls/Picker.tsx';
import { Removable } from '../steps/controls/Removable.tsx';
import { WorkspaceContext } from '../steps/workspace-context.ts';
import { countOf, formatBytes } from '../ui/format.ts';
import type { WorkspaceProps } from '../workspace/props.ts';
import { CONDITION_NAMES, CONDITIONS, type ConditionName, fieldsOf, isInUse } from './conditions.tsx';
import { FoldersBox } from './FoldersBox.tsx';
import { SubfoldersBox } from './SubfoldersBox.tsx';
import { missingFromSelect } from './unfinished.ts';
import { withSelect } from './with-select.ts';

/** Which of the source's files take part. */
export function SelectForm(workspace: WorkspaceProps): ReactElement {
  const { recipe, onChange, listing } = workspace;
  const select = recipe.select ?? {};
  // They stand in the order in which they were added.
  const [order, setOrder] = useState<ConditionName[]>([]);
  const shown = [...new Set([...order, ...CONDITION_NAMES])].filter((name) => isInUse(select, name));

  const add = (name: ConditionName): void => {
    setOrder([...shown, name]);
    onChange(withSelect(name === 'contains' ? withDocuments(recipe) : recipe, CONDITIONS[markAdded(name)].start));
  };
  const remove = (name: ConditionName): void =>
    onChange(withSelect(recipe, Object.fromEntries(fieldsOf(name).map((field) => [field, undefined]))));
  const options = CONDITION_NAMES.filter((name) => !shown.includes(name)).map((name) => {
    const { title, hint } = CONDITIONS[name];
    return { title, hint, onChoose: () => add(name) };
  });
  const selected = missingFromSelect(select) ? undefined : listing?.summary?.selected;
  return (
    <WorkspaceContext value={workspace}>
      <div className="form">
        <p className="select-total" role="status">
          {selected &&
            selected.files > 0 &&
            (select.kind === 'folders'
              ? `${countOf(selected.files, 'folder')} chosen`
              : `${countOf(selected.files, 'file')} chosen, ${formatBytes(selected.bytes)} in all`)}
          {selected?.files === 0 && 'No file fits'}
          {!selected && 'Not counted yet'}
        </p>
        {shown.map((name) => (
          <fieldset key={name} className="condition" aria-label={CONDITIONS[name].title}>
            <Removable label={`Remove the condition “${CONDITIONS[name].title}”`} onRemove={() => remove(name)}>
              <Form item={name}>{CONDITIONS[name].form}</Form>
              <p className="hint condition-missing">{missingFromSelect(select, fieldsOf(name))}</p>
            </Removable>
          </fieldset>
        ))}
        {options.length > 0 && (
          <Picker className="button button-link" label="Ways to choose files" options={options}>
            <Plus size={16} aria-hidden />
            {shown.length === 0 ? 'Choose only some of them' : 'Narrow it down further'}
          </Picker>
        )}
        {recipe.steps[0]?.op !== 'rename' && <FoldersBox />}
        <SubfoldersBox />
      </div>
    </WorkspaceContext>
  );
}
