import { type ReactElement, useState } from 'react';
import { loose } from '../../../shared/loose.ts';
import type { Column } from '../../../shared/recipe/fields.ts';
import type { List } from '../../../shared/recipe/list.ts';
import { type ColumnChoice, columnChoices } from '../../steps/columns/column-choices.ts';
import { ListField } from '../../steps/lists/ListField.tsx';
import { NO_LIST } from '../../steps/lists/no-list.ts';
import { useListSample } from '../../steps/lists/use-list-sample.ts';
import { useWorkspace } from '../../steps/workspace-context.ts';
import { Button } from '../../ui/Button.tsx';
import { SelectBlank, Sentence } from '../../ui/blanks.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { baseName } from '../../ui/format.ts';
import { freeName, type Use, withField, withToken, withUsedFields } from './field-edits.ts';

const IN_ORDER = 0;
const VALUES_SHOWN = 3;

const wordsOf = (text: string): string =>
  ` ${loose(text)
    .match(/\p{L}+|\d+/gu)
    ?.map((word) => word.replace(/^0+(?=\d)/, ''))
    .join(' ')} `;

/** The column whose cells stand in most names, if any does in many. */
function likelyMatch(choices: ColumnChoice[], paths: string[]): Column {
  const names = paths.map((path) => wordsOf(baseName(path)));
  const fits = choices.map(
    ({ values }) =>
      [...new Set(values.map(wordsOf))].filter((cell) => names.some((name) => name.includes(cell))).length,
  );
  const best = fits.indexOf(Math.max(...fits));
  return fits[best] >= Math.min(names.length, choices[best]?.values.length ?? 0) / 2 && fits[best] > 0
    ? choices[best].column
    : IN_ORDER;
}

/** Makes fields of a spreadsheet's columns. */
export default function SheetDialog({ use, onClose }: { use: Use; onClose(): void }): ReactElement {
  const { recipe, onChange, files } = useWorkspace();
  const { fields } = withUsedFields(recipe);
  const earlier = Object.values(fields ?? {}).find((field) => 'list' in field);
  const [list, setList] = useState<List>(earlier?.list ?? NO_LIST);
  const [picked, setPicked] = useState<Column | undefined>(earlier && (earlier.where ?? IN_ORDER));
  const [taken, setTaken] = useState<ColumnChoice[]>([]);
  const { data: sample } = useListSample(list);
  const choices = sample ? columnChoices(sample) : [];
  const where =
    picked ??
    likelyMatch(
      choices,
      files.map(({ path }) => path),
    );

  const finish = (): void => {
    const added = taken.reduce((changed, { column, label }) => {
      const name = freeName(label, withUsedFields(changed).fields);
      return withToken(withField(changed, name, { list, take: column, where: where || undefined }), name, use);
    }, recipe);
    onChange(added);
    onClose();
  };
  const changeList = (chosen: List): void => {
    setList(chosen);
    setTaken([]);
    setPicked(undefined);
  };
  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={taken.length === 0}>
        Update the preview
      </Button>
    </>
  );
  const matches = [
    { value: IN_ORDER, label: 'in order: the first row is the first file' },
    ...choices.map(({ column, label }) => ({ value: column, label: `whose name holds its “${label}”` })),
  ];
  return (
    <Dialog title="Use a spreadsheet’s columns" onClose={onClose} onSubmit={finish} actions={actions}>
      <ListField noun="spreadsheet" list={list} use={undefined} hasColumns onChange={changeList}>
        {(blank) => <>Take them from {blank}</>}
      </ListField>
      {choices.length > 0 && (
        <>
          <Sentence>
            Give each row to a file{' '}
            <SelectBlank label="How rows and files go together" value={where} options={matches} onChange={setPicked} />
          </Sentence>
          <fieldset className="form">
            <legend>
              Tick what goes into the {use === 'name' ? 'name' : 'folder’s name'}, in the order that you want
            </legend>
            {choices.map((choice) => (
              <Checkbox
                key={choice.column}
                checked={taken.some(({ column }) => column === choice.column)}
                onChange={(isTicked) =>
                  setTaken([...taken.filter(({ column }) => column !== choice.column), ...(isTicked ? [choice] : [])])
                }
                hint={choice.values.slice(0, VALUES_SHOWN).join(' · ')}
              >
                {choice.label}
              </Checkbox>
            ))}
          </fieldset>
        </>
      )}
    </Dialog>
  );
}
