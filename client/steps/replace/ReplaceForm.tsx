import type { ReactElement } from 'react';
import { useSelect } from '../../select/use-select.ts';
import { SelectBlank, Sentence, TextBlank } from '../../ui/blanks.tsx';
import { ColumnBlank, MissingColumns } from '../columns/ColumnBlank.tsx';
import { useColumns } from '../columns/use-columns.ts';
import { FindOptions } from '../fields/FindOptions.tsx';
import type { FormProps } from '../step-input.ts';

export default function ReplaceForm({ step, change }: FormProps<'replace'>): ReactElement {
  const columns = useColumns();
  const [{ contains = [] }, changeSelect] = useSelect();
  const { at = 'match' } = step;
  const unit = columns.isLines ? 'line' : 'cell';
  const places = [
    { value: 'match', label: 'replace it with' },
    { value: 'end', label: `end that ${unit} with` },
    { value: 'start', label: `start that ${unit} with` },
  ] as const;
  return (
    <>
      <Sentence>
        Find{' '}
        <TextBlank
          label="Text to find"
          placeholder="some text"
          value={step.find}
          onChange={(find) => change({ find })}
        />{' '}
        in{' '}
        <ColumnBlank
          label="Column to look in"
          columns={columns}
          value={step.column}
          onChange={(column) => change({ column })}
          none={{ title: columns.isLines ? 'any line' : 'any column', onChoose: () => change({ column: undefined }) }}
        />{' '}
        and <SelectBlank label="What to do" value={at} options={places} onChange={(place) => change({ at: place })} />{' '}
        <TextBlank
          label="New text"
          placeholder="nothing"
          value={step.with}
          onChange={(text) => change({ with: text })}
        />
      </Sentence>
      <MissingColumns columns={columns} used={[step.column]} />
      {contains.length <= 1 && (
        <Sentence>
          Only in files that contain{' '}
          <TextBlank
            label="Only in files that contain"
            placeholder="anything"
            value={contains[0] ?? ''}
            onChange={(text) => changeSelect({ contains: text ? [text] : undefined })}
          />
        </Sentence>
      )}
      <FindOptions find={step} change={change} />
    </>
  );
}
