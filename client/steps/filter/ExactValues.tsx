import type { ReactElement } from 'react';
import type { Column } from '../../../shared/recipe/fields.ts';
import { useColumnValues } from '../../api/looking.ts';
import { Spinner } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { countOf, formatNumber } from '../../ui/format.ts';
import { useRowsJob } from '../columns/use-rows-job.ts';
import { ValueTicks } from '../columns/ValueTicks.tsx';
import { mergeIn } from '../step-order.ts';
import { useWorkspace } from '../workspace-context.ts';

interface ExactValuesProps {
  /** Of the step. */
  index: number;
  column: Column;
  ticked: string[];
  onChange(ticked: string[]): void;
  /** Shown where the values cannot be counted. */
  children: ReactElement;
}

/** The values that the step meets in a column, over all the files, to be ticked. */
export function ExactValues({ index, column, ticked, onChange, children }: ExactValuesProps): ReactElement {
  const workspace = useWorkspace();
  const rows = useRowsJob(workspace, index);
  const isCombined = mergeIn(workspace.recipe.steps.slice(0, index)) !== undefined;
  const { data: values, error } = useColumnValues(rows.shown, column, isCombined);
  if (rows.error || error || values?.files === 0) return children;
  if (!values) {
    return (
      <p className="cluster hint" role="status">
        <Spinner /> Counting the values…
      </p>
    );
  }
  const filled = ticked.filter(Boolean);
  const blank = ticked.includes('') ? [''] : [];
  return (
    <>
      <ValueTicks key={column} values={values} ticked={filled} onChange={(chosen) => onChange([...chosen, ...blank])} />
      {(values.blanks > 0 || blank.length > 0) && (
        <Checkbox checked={blank.length > 0} onChange={(checked) => onChange(checked ? [...filled, ''] : filled)}>
          Blank cells ({formatNumber(values.blanks)})
        </Checkbox>
      )}
      {values.isSample && <p className="hint">Counted in the first {countOf(values.rows, 'row')}.</p>}
    </>
  );
}
