import './value-ticks.css';
import { type ReactElement, useState } from 'react';
import type { ColumnValues } from '../../../shared/api/columns.ts';
import { loose } from '../../../shared/loose.ts';
import { cellText } from '../../ui/DataTable.tsx';
import { countOf, formatNumber } from '../../ui/format.ts';
import { OptionList } from '../controls/OptionList.tsx';

const MOST_WITHOUT_SEARCH = 8;
const MOST_SHOWN = 100;

interface ValueTicksProps {
  values: Pick<ColumnValues, 'items' | 'different'>;
  ticked: string[];
  onChange(ticked: string[]): void;
}

/** A column's values, the commonest first, each with a tick box and its count. */
export function ValueTicks({ values: { items, different }, ticked, onChange }: ValueTicksProps): ReactElement {
  const [search, setSearch] = useState('');
  // What was ticked for other files stays in view, though these may not have it.
  const [given] = useState(ticked);
  const keys = new Set(items.map(({ value }) => loose(value)));
  const absent = [...new Set([...given, ...ticked])].filter((value) => !keys.has(loose(value)));
  const tickedKeys = new Set(ticked.map(loose));
  const found = [...absent.map((value) => ({ value, count: undefined })), ...items].filter(({ value }) =>
    loose(value).includes(loose(search)),
  );
  const unseen = search
    ? Math.max(0, found.length - MOST_SHOWN)
    : different + absent.length - Math.min(found.length, MOST_SHOWN);
  const typed = search.trim();
  // Beyond the commonest, a value can still be ticked by typing all of it.
  const isOffered = typed && different > items.length && !found.some(({ value }) => loose(value) === loose(typed));
  const shown = [...(isOffered ? [{ value: typed, count: undefined }] : []), ...found.slice(0, MOST_SHOWN)];
  return (
    <>
      {different > MOST_WITHOUT_SEARCH && (
        <input
          className="blank value-search"
          type="search"
          aria-label="Search the values"
          placeholder="Search the values"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      <OptionList label="Values" className="value-ticks">
        {shown.map(({ value, count }) => (
          <li key={value}>
            <label>
              <input
                type="checkbox"
                checked={tickedKeys.has(loose(value))}
                onChange={({ target }) =>
                  onChange(target.checked ? [...ticked, value] : ticked.filter((each) => loose(each) !== loose(value)))
                }
              />
              <span className="ellipsis">{cellText(value)}</span>{' '}
              <span className="figure muted">{count ? formatNumber(count) : different === items.length && '0'}</span>
            </label>
          </li>
        ))}
      </OptionList>
      {shown.length === 0 && <p className="hint">{search ? 'No value has that in it.' : 'Every cell is blank.'}</p>}
      {unseen > 0 && <p className="hint">And {countOf(unseen, 'more value')}. Search to find one.</p>}
    </>
  );
}
