import type { ReactElement } from 'react';
import type { Group } from '../../../shared/recipe/select.ts';
import { DocumentsBox } from '../../names/fields/DocumentsBox.tsx';
import { useSelect } from '../../select/use-select.ts';
import { SelectBlank, Sentence } from '../../ui/blanks.tsx';
import { AddColumn, ColumnsBlank, MissingColumns } from '../columns/ColumnBlank.tsx';
import { keyColumn } from '../columns/likely-column.ts';
import { useColumns } from '../columns/use-columns.ts';
import { useGuess } from '../controls/use-guess.ts';
import { GroupField } from '../fields/GroupField.tsx';
import { MatchOptions } from '../fields/MatchOptions.tsx';
import { OutputName } from '../fields/OutputName.tsx';
import type { FormProps } from '../step-input.ts';
import { useWorkspace } from '../workspace-context.ts';
import { TwoFiles } from './TwoFiles.tsx';

const WAYS = [
  { value: 'rows', label: 'tables, row by row' },
  { value: 'words', label: 'texts, word by word' },
] as const;

const BEFORE = [
  { value: 'name', label: 'first by name' },
  { value: 'oldest', label: 'older file' },
  { value: 'newest', label: 'newer file' },
] as const;

export default function CompareForm({ step, index, change }: FormProps<'compare'>): ReactElement {
  const { recipe, onChange } = useWorkspace();
  const [{ order = 'name' }, changeSelect] = useSelect();
  const columns = useColumns();
  const key = keyColumn(columns.choices);
  const guess = columns.isLines ? ({ by: 'words', columns: undefined } as const) : { columns: key && [key.column] };
  useGuess(step.columns?.length === 0 && columns.isKnown ? guess : undefined, change);
  const setGroup = (group: Group | undefined): void =>
    onChange({ ...recipe, group, steps: recipe.steps.with(index, { ...step, files: undefined }) });
  return (
    <>
      <GroupField verb="Compare" ungrouped="two files" pairsOnly onChange={setGroup} />
      {recipe.group ? (
        <Sentence>
          “Before” is the{' '}
          <SelectBlank
            label="Which file is before"
            value={order}
            options={BEFORE}
            onChange={(chosen) => changeSelect({ order: chosen })}
          />
        </Sentence>
      ) : (
        <TwoFiles step={step} change={change} />
      )}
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
      {step.by === 'words' && <DocumentsBox />}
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
