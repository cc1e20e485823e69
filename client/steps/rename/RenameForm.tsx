import '../rules/rules.css';
import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { RuleInput } from '../../../shared/recipe/rules.ts';
import { FirstExample } from '../../names/FirstExample.tsx';
import { withDocuments } from '../../names/fields/field-edits.ts';
import { useSheetDialog } from '../../names/fields/use-sheet-dialog.tsx';
import { OpenQuestion } from '../../names/OpenQuestion.tsx';
import { examplesBehind } from '../../names/use-examples.ts';
import { FoldersBox } from '../../select/FoldersBox.tsx';
import { SubfoldersBox } from '../../select/SubfoldersBox.tsx';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { baseName, countOf } from '../../ui/format.ts';
import { markAdded } from '../controls/focus.ts';
import { ItemTools } from '../controls/ItemTools.tsx';
import { useItemKeys } from '../controls/item-keys.ts';
import { Picker } from '../controls/Picker.tsx';
import { ClashOptions } from '../fields/ClashOptions.tsx';
import { RuleForm } from '../rules/RuleForm.tsx';
import { ruleChoices } from '../rules/rule-choices.ts';
import type { FormProps } from '../step-input.ts';
import { useWorkspace } from '../workspace-context.ts';

export default function RenameForm({ step, index: stepIndex, change }: FormProps<'rename'>): ReactElement {
  const { files, source, recipe, onChange } = useWorkspace();
  const { rules, keepTogether = false } = step;
  const keys = useItemKeys(rules);
  // Rules that were edited are the person's own, and no guess.
  const setRules = (changed: RuleInput[]): void => change({ rules: changed, guess: undefined });
  const choices = ruleChoices(files.map((file) => baseName(file.path)));
  const [sheetDialog, openSheetDialog] = useSheetDialog('name');
  const addRule = (rule: RuleInput): void => {
    const changed = {
      ...recipe,
      steps: recipe.steps.with(stepIndex, { ...step, rules: [...rules, markAdded(rule)], guess: undefined }),
    };
    onChange(rule.rule === 'content' ? withDocuments(changed) : changed);
  };
  const examples = examplesBehind(source, rules).length;
  const typedNames = Object.keys(step.names ?? {}).length;
  return (
    <>
      {rules.length === 0 && <FirstExample stepIndex={stepIndex} />}
      <p className="hint" role="status">
        {examples > 0 &&
          `Worked out from ${countOf(examples, 'example')}. If a new name is wrong, click it in the preview and correct it.`}
      </p>
      <OpenQuestion step={step} stepIndex={stepIndex} />
      {rules.length > 0 && (
        <ol className="form" aria-label="Rules">
          {rules.map((rule, index) => (
            <li key={`${keys[index]} ${rule.rule}`} className="rule" aria-label={`Rule ${index + 1}`}>
              <div className="rule-heading">
                <span className="eyebrow">Rule {index + 1}</span>
                <ItemTools name={`rule ${index + 1}`} items={rules} index={index} onChange={setRules} />
              </div>
              <RuleForm rule={rule} change={(fields) => setRules(rules.with(index, Object.assign({}, rule, fields)))} />
            </li>
          ))}
        </ol>
      )}
      <Picker
        className="button button-link"
        label="Rules"
        options={[
          ...choices.map(({ rule, ...words }) => ({ ...words, onChoose: () => addRule(rule) })),
          {
            title: 'Use a spreadsheet’s columns',
            hint: 'IMG_1042 → Lee Ann, from a class list',
            onChoose: openSheetDialog,
          },
        ]}
      >
        <Plus size={16} aria-hidden />
        {rules.length === 0 ? 'Or add a rule yourself' : 'Add a rule'}
      </Picker>
      {sheetDialog}
      {typedNames > 0 && (
        <p className="hint">
          {countOf(typedNames, 'name')} typed by hand.{' '}
          <Button variant="link" onClick={() => change({ names: undefined })}>
            Forget {typedNames === 1 ? 'it' : 'them'}
          </Button>
        </p>
      )}
      <FoldersBox />
      {'folder' in source && <SubfoldersBox />}
      <ClashOptions onClash={step.onClash} change={change} inUse={keepTogether}>
        <Checkbox
          checked={keepTogether}
          onChange={(checked) => change({ keepTogether: checked })}
          hint="Such as a.jpg and a.xmp. They get the same new name."
        >
          Keep files that share a name together
        </Checkbox>
      </ClashOptions>
    </>
  );
}
