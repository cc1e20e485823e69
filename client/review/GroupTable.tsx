import { type ReactElement, useMemo } from 'react';
import type { Group, GroupRow } from '../../shared/api/similar.ts';
import { isBlank, loose } from '../../shared/loose.ts';
import { markChanges } from '../names/mark-changes.ts';
import { baseName, countOf } from '../ui/format.ts';
import { type Choices, includedIn } from './decisions.ts';

const ROWS_SHOWN = 40;
const CHARACTERS_SHOWN = 200;

interface GroupTableProps {
  group: Group;
  choices: Choices;
  onChoose(choices: Choices): void;
  /** The row that stays if they are the same. With a list there is none. */
  merged: GroupRow | undefined;
}

function Marked({ text, beside }: { text: string; beside: string }): ReactElement {
  const pieces = useMemo(() => {
    const shown = text.length > CHARACTERS_SHOWN ? `${text.slice(0, CHARACTERS_SHOWN)}…` : text;
    if (loose(text) === loose(beside)) return [{ text: shown, isChanged: false, at: 0 }];
    return markChanges(beside.slice(0, CHARACTERS_SHOWN), shown).after;
  }, [text, beside]);
  return <>{pieces.map((piece) => (piece.isChanged ? <mark key={piece.at}>{piece.text}</mark> : piece.text))}</>;
}

/** A group's rows one under the other, with their differences marked. A click on a cell gives it to the row that stays. */
export function GroupTable({ group, choices, onChoose, merged }: GroupTableProps): ReactElement {
  const { rows, columns } = group;
  const shown = [...columns.keys()].filter((at) => rows.some(({ cells }) => !isBlank(cells[at] ?? '')));
  const hasFiles = rows.some(({ path }) => path !== rows[0].path);
  const placeOf = (row: GroupRow): string => `${hasFiles ? `${baseName(row.path)}, row` : 'Row'} ${row.sheetRow}`;
  const included = includedIn(group, choices);
  const toggle = (nth: number): void => {
    const { leftOut } = choices;
    onChoose({ ...choices, leftOut: leftOut.includes(nth) ? leftOut.filter((at) => at !== nth) : [...leftOut, nth] });
  };

  function cell(row: GroupRow, at: number): ReactElement {
    const [column, text] = [columns[at], row.cells[at]];
    if (text === null) return <td key={at} />;
    const others = rows.map(({ cells }) => cells[at] ?? '').filter((other) => !isBlank(other));
    const beside = loose(others[0]) !== loose(text) ? others[0] : others.find((other) => loose(other) !== loose(text));
    const content = <Marked text={text} beside={beside ?? text} />;
    const isChoice = included.includes(row) && included.some(({ cells }) => (cells[at] ?? text) !== text);
    if (!merged || merged.cells[at] === null || !isChoice) return <td key={at}>{content}</td>;
    const cells = [...choices.cells.filter((each) => each.column !== column), { column, text }];
    return (
      <td key={at} className="review-choice">
        <button
          type="button"
          aria-label={`${column} from ${placeOf(row).replace('Row', 'row')}: ${text.slice(0, CHARACTERS_SHOWN) || 'blank'}`}
          aria-pressed={merged.cells[at] === text}
          onClick={() => onChoose({ ...choices, cells })}
        >
          {content}
        </button>
      </td>
    );
  }

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard has to be able to scroll it
    <section className="review-table" aria-label="The rows" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <td />
            {shown.map((at) => (
              <th key={at} scope="col">
                {columns[at]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, ROWS_SHOWN).map((row, nth) => (
            <tr key={`${row.path} ${row.sheetRow} ${row.onList}`} data-left-out={!included.includes(row)}>
              <th scope="row">
                {rows.length > 2 && merged ? (
                  <label>
                    <input
                      type="checkbox"
                      checked={included.includes(row)}
                      disabled={included.length === 2 && included.includes(row)}
                      onChange={() => toggle(nth)}
                    />{' '}
                    {placeOf(row)}
                  </label>
                ) : (
                  placeOf(row)
                )}
              </th>
              {shown.map((at) => cell(row, at))}
            </tr>
          ))}
          {rows.length > ROWS_SHOWN && (
            <tr>
              <td colSpan={shown.length + 1}>
                And {countOf(rows.length - ROWS_SHOWN, 'more row')}, which the download shows.
              </td>
            </tr>
          )}
        </tbody>
        {merged && (
          <tfoot>
            <tr>
              <th scope="row">
                If the same, this stays <span className="muted small">{placeOf(merged)}</span>
              </th>
              {shown.map((at) => (
                <td key={at}>{merged.cells[at]?.slice(0, CHARACTERS_SHOWN)}</td>
              ))}
            </tr>
          </tfoot>
        )}
      </table>
    </section>
  );
}
