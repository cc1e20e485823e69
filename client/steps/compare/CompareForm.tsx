import type { ReactElement } from 'react';
import type { Group } from '../../../shared/recipe/select.ts';
import { useSelect } from '../../select/use-select.ts';
import { SelectBlank, Sentence } from '../../ui/blanks.tsx';
import { AddColumn, ColumnsBlank, MissingColumns } from '../columns/ColumnBlank.tsx';
import { keyColumn } from '../columns/likely-column.ts';
import { useColumns } from '../columns/use-columns.ts';
import { Picker } from '../controls/Picker.tsx';
import { useGuess } from '../controls/use-guess.ts';
import { GroupField } from '../fields/GroupField.tsx';
import { MatchOptions } from '../fields/MatchOptions.tsx';
import { OutputName } from '../fields/OutputName.tsx';
import { useSourcePaths } from '../source-files.ts';
import type { FormProps } from '../step-input.ts';
import { useWorkspace } from '../workspace-context.ts';

const WAYS = [
  { value: 'rows', label: 'tables, row by row' },
  { value: 'words', label: 'texts, word by word' },
] as const;

const BEFORE = [
  { value: 'name', label: 'first by name' },
  { value: 'oldest', label: 'older file' },
  { value: 'newest', label: 'newer file' },
] as const;

export default function CompareForm({ step, change }: FormProps<'compare'>): ReactElement {
  const { recipe, onChange } = useWorkspace();
  const [{ order = 'name' }, changeSelect] = useSelect();
  const columns = useColumns();
  const key = keyColumn(columns.choices);
  const guess = columns.isLines ? ({ by: 'words', columns: undefined } as const) : { columns: key && [key.column] };
  useGuess(step.columns?.length === 0 && columns.isKnown ? guess : undefined, change);
  // Pairs are looked for among all the files, and not only the two that were picked.
  const setGroup = (group: Group | undefined): void =>
    onChange({ ...recipe, group, select: recipe.group ? recipe.select : { ...recipe.select, paths: undefined } });
  return (
    <>
      <GroupField verb="Compare" ungrouped="two files" pairsOnly onChange={setGroup} />
      {!recipe.group && <TwoFiles output={step.output} />}
      <Sentence>
        “Before” is the{' '}
        <SelectBlank
          label="Which file is before"
          value={order}
          options={BEFORE}
          onChange={(chosen) => changeSelect({ order: chosen })}
        />
      </Sentence>
      <Sentence>
        Read them as{' '}
        <SelectBlank
          label="How to compare"
          value={step.by}
          options={WAYS}
          onChange={(by) =>
            change({ by, columns: by === 'rows' && key && !columns.isLines ? [key.column] : undefined })
          }
        />
      </Sentence>
      {step.by === 'rows' && (
        <Sentence>
          Match rows by{' '}
          <ColumnsBlank
            label="Key column"
            columns={columns}
            value={step.columns}
            onChange={(chosen) => change({ columns: chosen })}
          />
        </Sentence>
      )}
      {step.by === 'rows' && (
        <AddColumn columns={columns} value={step.columns} onChange={(chosen) => change({ columns: chosen })} />
      )}
      <MissingColumns columns={columns} used={step.columns} />
      <OutputName output={step.output} change={change} />
      <MatchOptions match={step.match} onChange={(match) => change({ match })} />
    </>
  );
}

function TwoFiles({ output }: { output: string }): ReactElement {
  const { files } = useWorkspace();
  const [select, changeSelect] = useSelect();
  const all = (useSourcePaths('all').data ?? []).filter((path) => path !== output);
  const selected = files.filter((file) => file.path !== output).map((file) => file.path);
  const pair = (select.paths ?? selected).slice(0, 2);
  useGuess(!select.paths && selected.length > 2 ? { paths: pair } : undefined, changeSelect);
  const blank = (side: 0 | 1): ReactElement => {
    const choose = (path: string): void => {
      const other = pair[1 - side] ?? all.find((candidate) => candidate !== path) ?? path;
      changeSelect({ paths: side === 0 ? [path, other] : [other, path] });
    };
    const text = pair[side] ?? 'choose a file…';
    return (
      <Picker
        className="blank blank-button"
        label="Files"
        aria-label={`${side === 0 ? 'One' : 'The other'} file: ${text}`}
        options={all
          .filter((path) => path !== pair[1 - side])
          .map((path) => ({ title: path, chosen: path === pair[side], onChoose: () => choose(path) }))}
      >
        {text}
      </Picker>
    );
  };
  return (
    <Sentence>
      {blank(0)} and {blank(1)}
    </Sentence>
  );
}
