import { type ReactElement, useState } from 'react';
import type { ColumnValues } from '../../../shared/api/columns.ts';
import { KIND_WORDS } from '../../../shared/matching/value-kinds.ts';
import type { Column } from '../../../shared/recipe/fields.ts';
import type { StepInput } from '../../../shared/recipe/recipe.ts';
import { ValueTicks } from '../../steps/columns/ValueTicks.tsx';
import { exactValues } from '../../steps/filter/exact-values.ts';
import { Button } from '../../ui/Button.tsx';
import { countOf, formatNumber } from '../../ui/format.ts';

const ODD_SHOWN = 5;
const SOUGHT_CHARACTERS = 100;

interface ColumnFactsProps {
  column: Column;
  values: ColumnValues;
  onAdd(step: StepInput): void;
  onFind(text: string, path: string): void;
}

export function ColumnFacts({ column, values, onAdd, onFind }: ColumnFactsProps): ReactElement {
  const { rows, files, lacking, isSample, blanks, spaced, kind, odd } = values;
  const [ticked, setTicked] = useState<string[]>([]);
  const byTicks = (action: 'keep' | 'remove', words: string): ReactElement => (
    <Button
      className="small"
      disabled={ticked.length === 0}
      onClick={() => onAdd({ op: 'filter', action, column, test: exactValues(ticked) })}
    >
      {words}
    </Button>
  );
  return (
    <>
      <p className="hint">
        {isSample && 'The first '}
        {countOf(rows, 'row')} in {countOf(files, 'file')}, with {countOf(values.different, 'different value')}.
        {lacking > 0 && ` Not in ${countOf(lacking, 'other file')}.`}
      </p>
      <ValueTicks values={values} ticked={ticked} onChange={setTicked} />
      <div className="cluster">
        {byTicks('keep', 'Keep only these')}
        {byTicks('remove', 'Remove these')}
      </div>
      <ul className="column-menu-flaws small">
        {blanks > 0 && (
          <li>
            {formatNumber(blanks)} blank.{' '}
            <Button
              variant="link"
              onClick={() => onAdd({ op: 'filter', action: 'remove', column, test: { is: 'blank' } })}
            >
              Remove {blanks === 1 ? 'that row' : 'those rows'}
            </Button>
          </li>
        )}
        {spaced > 0 && (
          <li>
            {formatNumber(spaced)} with stray spaces.{' '}
            <Button variant="link" onClick={() => onAdd({ op: 'tidy', how: 'spaces', columns: [column] })}>
              Trim them
            </Button>
          </li>
        )}
        {odd.cells > 0 && (
          <li>
            {formatNumber(odd.cells)} odd among the {KIND_WORDS[kind]}:
            {odd.items.slice(0, ODD_SHOWN).map(({ value, path }) => (
              <Button
                key={value}
                variant="link"
                className="column-menu-odd"
                title="Find it"
                onClick={() => onFind(value.slice(0, SOUGHT_CHARACTERS), path)}
              >
                <span className="ellipsis">“{value}”</span>
              </Button>
            ))}
            {odd.items.length > ODD_SHOWN && ' and more'}
          </li>
        )}
      </ul>
    </>
  );
}
