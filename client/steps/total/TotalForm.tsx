import type { ReactElement } from 'react';
import { usualKind } from '../../../shared/matching/value-kinds.ts';
import { Sentence } from '../../ui/blanks.tsx';
import { MissingColumns } from '../columns/ColumnBlank.tsx';
import { groupingColumn } from '../columns/likely-column.ts';
import { useColumns } from '../columns/use-columns.ts';
import { useGuess } from '../controls/use-guess.ts';
import { ColumnsField } from '../fields/ColumnsField.tsx';
import { ReportFields } from '../fields/ReportFields.tsx';
import { AskDecimal } from '../fields/value-questions.tsx';
import type { FormProps } from '../step-input.ts';
import { holdsAmounts } from '../tidy/tidy-guess.ts';

export default function TotalForm({ step, change }: FormProps<'total'>): ReactElement {
  const { by, sum = [] } = step;
  const columns = useColumns();
  const texts = columns.choices.filter(({ values }) => usualKind(values) === 'text');
  const likely = by.includes('') && (groupingColumn(texts) ?? texts[0] ?? columns.choices[0]);
  const amounts =
    step.sum ??
    columns.choices
      .filter(holdsAmounts)
      .slice(0, 1)
      .map(({ column }) => column);
  useGuess(likely ? { by: [likely.column], sum: amounts } : undefined, change);
  return (
    <ReportFields output={step.output} change={change}>
      <Sentence>
        Add up{' '}
        <ColumnsField
          label="Column to add up"
          columns={columns}
          value={sum}
          none="only the number of rows"
          onChange={(chosen) => change({ sum: chosen })}
        />
      </Sentence>
      <Sentence>
        {by.length > 0 ? 'for each' : 'for'}{' '}
        <ColumnsField
          label="Column to group by"
          columns={columns}
          value={by}
          none="all rows together"
          onChange={(chosen) => change({ by: chosen })}
        />
      </Sentence>
      <MissingColumns columns={columns} used={[...by, ...sum]} />
      <AskDecimal told={step} change={change} />
    </ReportFields>
  );
}
