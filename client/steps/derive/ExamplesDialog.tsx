import './derive.css';
import { type ReactElement, useMemo } from 'react';
import type { LearntColumn } from '../../../shared/api/column-examples.ts';
import { inputsOf } from '../../../shared/formula/run.ts';
import type { Column } from '../../../shared/recipe/fields.ts';
import type { Step } from '../../../shared/recipe/recipe.ts';
import { isTableName } from '../../../shared/table-names.ts';
import { useLearntColumn } from '../../api/examples.ts';
import { readFor } from '../../reading/read-for.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Loading } from '../../ui/EmptyState.tsx';
import { ErrorNotice, Notice } from '../../ui/Notice.tsx';
import { useDebounced } from '../../ui/use-debounced.ts';
import { columnLabel } from '../columns/column-choices.ts';
import { FormulaWords } from '../fields/FormulaWords.tsx';
import { useWorkspace } from '../workspace-context.ts';

/** The values that were typed, by their rows. */
export type Typed = Record<number, string>;

interface ExamplesDialogProps {
  index: number;
  name: string;
  typed: Typed;
  setTyped(typed: Typed): void;
  onLearn(learnt: Pick<NonNullable<LearntColumn['step']>, 'formula' | 'rivals'>): void;
  onClose(): void;
}

const TYPING_MS = 500;
const MOST_EXAMPLES = 20;

export const columnName = (column: Column): string => `“${columnLabel(column)}”`;

function Doubt({ values, onPick }: { values: string[]; onPick(value: string): void }): ReactElement {
  return (
    <span className="derive-doubt small">
      {values.length === 0 ? 'Not like the examples: it stays blank.' : 'Which is right? '}
      {values.map((value) => (
        <Button key={value} variant="link" onClick={() => onPick(value)}>
          {value}
        </Button>
      ))}
    </span>
  );
}

/** A few rows, with a new column to type in. */
export function ExamplesDialog({ index, name, typed, setTyped, onLearn, onClose }: ExamplesDialogProps): ReactElement {
  const { source, recipe, files, currentPath } = useWorkspace();
  const paths = files.filter(({ problem }) => !problem).map(({ path }) => path);
  const path = paths.find((each) => each === currentPath) ?? paths.find(isTableName) ?? paths.at(0);
  const settled = useDebounced(typed, TYPING_MS);
  const examples = useMemo(
    () =>
      Object.entries(settled)
        .flatMap(([row, value]) => (value.trim() ? { row: Number(row), value: value.trim() } : []))
        .slice(0, MOST_EXAMPLES),
    [settled],
  );
  const steps = recipe.steps.slice(0, index) as Step[];
  const asked = useLearntColumn(
    path
      ? { source, path, name: 'new', examples, steps, read: readFor(recipe, path), sameColumns: recipe.sameColumns }
      : undefined,
  );
  const { step, columns = [], rows = [] } = asked.data ?? {};
  const isCurrent = settled === typed && asked.isSuccess && !asked.isPlaceholderData;
  const used = step ? inputsOf([step.formula]).map(columnLabel) : [];
  const finish = (): void => {
    if (!step || !isCurrent) return;
    onLearn({ formula: step.formula, rivals: step.rivals });
    onClose();
  };
  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!step || !isCurrent}>
        Fill in all rows like this
      </Button>
    </>
  );
  return (
    <Dialog title="Type the new value for a row or two" wide onClose={onClose} onSubmit={finish} actions={actions}>
      <ErrorNotice error={asked.error} />
      {asked.isPending && <Loading />}
      {rows.length > 0 && (
        <div className="derive-rows">
          <table>
            <thead>
              <tr>
                <th scope="col">{name || 'New column'}</th>
                {[...columns.entries()].map(([place, column]) => (
                  <th key={place} scope="col" data-is-used={used.includes(column)}>
                    {column}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(({ row, cells, values }) => (
                <tr key={row}>
                  <td>
                    <input
                      className="input"
                      aria-label={`New value for row ${row}`}
                      autoFocus={row === 1}
                      autoComplete="off"
                      maxLength={255}
                      placeholder={values[0]}
                      value={typed[row] ?? ''}
                      onChange={(event) => setTyped({ ...typed, [row]: event.target.value })}
                    />
                    {step && !typed[row] && values.length !== 1 && (
                      <Doubt values={values} onPick={(value) => setTyped({ ...typed, [row]: value })} />
                    )}
                  </td>
                  {[...columns.keys()].map((place) => (
                    <td key={place}>{cells[place]}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      {step && <FormulaWords subject="Each value" formula={step.formula} nameOf={columnName} />}
      {isCurrent && !step && examples.length > 0 && (
        <Notice tone="warning">
          Nothing general fits. A value can be made from parts of its row’s cells and from fixed text, but not by sums
          or from outside knowledge. Check the spelling.
        </Notice>
      )}
    </Dialog>
  );
}
